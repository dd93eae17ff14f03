import { z } from 'zod'
import { anyListOf, date } from '../commands/fields.ts'
import { IMPORT_KINDS, type TableReading } from '../files/reading.ts'
import type { Amount } from '../money.ts'
import type { Broker, FirmKind } from '../records/membership.ts'
import { LANGUAGES } from '../text/message.ts'
import type { IsoDate } from '../time.ts'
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

/** What a table of members, brokers or TGe24 is compared with. */
export interface ImportRecords {
  firms: { member: string; firm: FirmKind }[]
  brokers: (Broker & { member: string; supervises: boolean })[]
  /** Those of the asked dates that have a value. */
  index: { date: IsoDate; value: Amount }[]
}

export const recordsView = view(
  'imports.records',
  z.strictObject({ dates: anyListOf(date).optional() }),
).returning<ImportRecords>()
