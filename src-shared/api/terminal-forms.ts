import { z } from 'zod'
import { id, serial } from '../commands/fields.ts'
import { LANGUAGES } from '../text/message.ts'
import { ORDER_ERRORS } from '../vocabulary.ts'
import { method, noParams, view } from './endpoint.ts'
import type { OutgoingFile } from './protocol.ts'
import type { Timestamp } from './terminal.ts'

// The part of the members' protocol that fills in R's annexes (docs/protocol.md).

/** A notification that this member has yet to answer. It names only the member's own trades (ERR-4). */
export interface StatementAsked {
  instrument: string
  trades: number[]
  deadline: Timestamp
}

export const statementsAskedView = view('terminal.statementsAsked', noParams).returning<StatementAsked[]>()

const signed = { signedBy: z.string().trim().min(1).max(100), language: z.enum(LANGUAGES) }

/** A PDF to sign and send. Making it records nothing. */
export const memberFormMethod = method(
  'terminal.form',
  z.discriminatedUnion('paper', [
    z.strictObject({
      paper: z.literal('cancellation-request'),
      order: id,
      errors: z.array(z.enum(ORDER_ERRORS)).min(1),
      trades: z.array(serial).min(1).optional(),
      ...signed,
    }),
    z.strictObject({
      paper: z.literal('cancellation-statement'),
      /** Any one of the notification's. */
      trade: serial,
      consent: z.boolean(),
      reason: z.string().trim().max(1000).optional(),
      ...signed,
    }),
  ]),
).returning<OutgoingFile>()
