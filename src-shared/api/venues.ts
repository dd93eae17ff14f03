import { z } from 'zod'
import type { Sentence } from '../text/message.ts'
import type { Instant } from '../time.ts'
import type { Mode } from '../vocabulary.ts'
import { method, noParams, view } from './endpoint.ts'
import { personName } from './people.ts'
import { login, password, type SessionToken } from './session.ts'

const line = z.string().trim().max(500)

export interface ListedVenue {
  id: string
  name: string
  mode: Mode
  /** The file's name, which tells two rehearsals of one name apart. */
  file: string
  /** The drill or replay that a rehearsal plays, with its trainee and when it was begun. */
  attempt?: Sentence
  /** A live venue's backup or mirror, opened to be read. */
  isCopy?: boolean
}

export interface Venues {
  /** The live venue first. Whoever has not signed in to it is shown no rehearsal but the one that they are in. */
  open: ListedVenue[]
  /** Counts only, so that they can be shown to anybody at this computer. */
  liveDuties: { owed: number; urgent: number } | null
  /** Why the live venue could not be opened. */
  liveProblem: Sentence | null
  /** Whether the live venue is open but takes no commands, as when its file is gone. */
  isLiveStopped: boolean
  canSetUp: boolean
  /** For a while after a restore, the moment whose passwords are in force again (LIVE-8). */
  passwordsOf: Instant | null
}

export const venuesView = view('venues', noParams).returning<Venues>()

/** Opens the rehearsal that a first start shows. */
export const rehearseMethod = method('venues.rehearse', noParams).returning<{ venue: string }>()

/** A live venue begins at this time, so the computer's clock is shown before one is made. */
export const computerTimeView = view('venues.time', noParams).returning<Instant>()

export const exchangeDetails = z.strictObject({
  name: line,
  address: line,
  phone: line,
  fax: line,
  email: line,
  knfEmail: line,
  clearingEmail: line,
})
export type ExchangeDetails = z.infer<typeof exchangeDetails>

/** Makes the live venue, and signs its first administrator in. */
export const setUpMethod = method(
  'venues.set-up',
  z.strictObject({ exchange: exchangeDetails, administrator: z.strictObject({ name: personName, login, password }) }),
).returning<SessionToken>()
