import type { Instant, IsoDate } from '../time.ts'
import type { Reasoned, Stamp } from './stamp.ts'

export const LOG_KINDS = ['call', 'observation'] as const

/** What the chair wrote down. Only the desk and the protocol show it. */
export interface LogEntry {
  number: number
  date: IsoDate
  kind: (typeof LOG_KINDS)[number]
  text: string
  member: string | null
  happenedAt: Instant
  written: Stamp
  voided: Reasoned | null
}
