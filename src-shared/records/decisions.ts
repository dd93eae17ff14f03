import type { CommandName } from '../commands/index.ts'
import type { Instant, IsoDate } from '../time.ts'
import { signatureOf, type Sender } from './people.ts'
import type { Reasoned, Stamp } from './stamp.ts'
import type { Scan } from './venue.ts'

/** Those whose decisions the chair records (LIVE-6). */
export const DECIDING_AUTHORITIES = ['board', 'officer', 'clearing'] as const
export type DecidingAuthority = (typeof DECIDING_AUTHORITIES)[number]

export interface MandateTerms {
  name: string
  from: IsoDate
  /** Null until further notice. */
  lastDay: IsoDate | null
}

/** One person's period as a member of the Board, an authorised officer, or the clearing house's signatory. */
export interface Mandate extends MandateTerms {
  number: number
  date: IsoDate
  authority: DecidingAuthority
  voided: Reasoned | null
}

const plain = (name: string): string => name.normalize().trim().replaceAll(/\s+/g, ' ').toLowerCase()

export const isSameName = (one: string, other: string): boolean => plain(one) === plain(other)

/** While there are none, any name is taken. */
export const mandatesFor = (mandates: Iterable<Mandate>, authority: string): Mandate[] =>
  [...mandates].filter((mandate) => mandate.authority === authority && !mandate.voided)

export const holdsOn = ({ from, lastDay }: MandateTerms, date: IsoDate): boolean =>
  from <= date && date <= (lastDay ?? date)

/** A command, with only the fields that say whom and what it concerns. */
export interface NamedCommand {
  cmd: CommandName
  member?: string
  id?: string
  instrument?: string
  instruments?: string[]
  market?: string
}

/** A decision that was not the chair's own, or a correction that is to be countersigned. Its journal entry has the rest. */
export interface Decision {
  number: number
  date: IsoDate
  /** The first, if it took several. */
  command: NamedCommand
  stamp: Stamp
  needsCountersigning: boolean
  countersigned: Countersignature | null
}

export interface Countersignature {
  at: Instant
  signedBy: string
  note: string | null
}

export const awaitsCountersigning = ({ needsCountersigning, countersigned }: Decision): boolean =>
  needsCountersigning && !countersigned

/** Whether this person entered or took it. A name may be changed, so a signature is known by its login. */
export function isOwnDecision(
  { stamp: { typedBy, decider } }: Decision,
  person: Exclude<Sender, string> | string,
): boolean {
  const name = typeof person === 'string' ? person : person.name
  if (decider !== null && isSameName(decider, name)) return true
  if (typedBy === null) return false
  return typeof person === 'string' ? isSameName(typedBy, signatureOf(person)) : typedBy.endsWith(` (${person.id})`)
}

export interface DecisionRequest {
  number: number
  date: IsoDate
  authority: DecidingAuthority
  text: string
  neededBy: Instant | null
  asked: Stamp
  /** The number of the decision that answered it, and when that was recorded. */
  answer: { decision: number; at: Instant; isRefusal: boolean } | null
  dropped: Reasoned | null
}

export const awaitsAnswer = ({ answer, dropped }: DecisionRequest): boolean => !answer && !dropped

/** An amendment has a place of its own for its resolution's scan. */
export const resolutionPlace = ({ number, command }: Decision): Pick<Scan, 'thing' | 'id'> =>
  command.cmd === 'amendment.record' && command.id !== undefined
    ? { thing: 'amendment', id: command.id }
    : { thing: 'decision', id: String(number) }
