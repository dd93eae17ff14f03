import { z } from 'zod'
import { IMPORT_KINDS, type TableReading } from '../files/reading.ts'
import type { Amount } from '../money.ts'
import { LANGUAGES } from '../text/message.ts'
import { method, noParams, view } from './endpoint.ts'
import type { OutgoingFile } from './protocol.ts'

const kind = z.enum(IMPORT_KINDS)

/** Changes nothing: the rows are applied by sending their commands as one `batch`. Without `kind`, the header decides. */
export const readTableMethod = method(
  'imports.read',
  z.strictObject({ base64: z.string(), kind: kind.optional(), sheet: z.string().optional() }),
).returning<TableReading>()

export const templateMethod = method(
  'imports.template',
  z.strictObject({ kind, format: z.enum(['xlsx', 'csv']), language: z.enum(LANGUAGES) }),
).returning<OutgoingFile>()

/** The clearing house's figures as they stand for one member. */
export interface MemberFigures {
  member: string
  limit: Amount
  holdings: { instrument: string; held: number }[]
  /** It has trades that are not handed over, which a new figure must not count (COV-1). */
  unsettled: boolean
}

export const figuresView = view('imports.figures', noParams).returning<MemberFigures[]>()
