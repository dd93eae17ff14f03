import { z } from 'zod'
import { id } from '../commands/fields.ts'
import type { AccountEntry, Certificate } from '../records/registry.ts'
import { view } from './endpoint.ts'

const year = z.int().min(1970).max(2999)

/** A member's rights in one instrument (COV-3). */
export interface Account {
  member: string
  instrument: string
  held: number
  blocked: number
  /** In resting sell orders. */
  offered: number
  /** Bought less sold, of the trades not yet handed over. */
  traded: number
  free: number
}

/** The accounts that hold or await anything; without `member`, everybody's. */
export const accountsView = view('registry.accounts', z.strictObject({ member: id.optional() })).returning<Account[]>()

/** Newest first. */
export const accountHistoryView = view('registry.history', z.strictObject({ member: id, year })).returning<
  AccountEntry[]
>()

/** Those entered in a year, newest first. */
export const certificatesView = view('registry.certificates', z.strictObject({ year })).returning<Certificate[]>()
