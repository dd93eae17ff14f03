import { z } from 'zod'
import { date } from '../commands/fields.ts'
import type { Recipient } from '../records/notices.ts'
import { LANGUAGES, m, type Message, type Sentence } from '../text/message.ts'
import { method, noParams, view } from './endpoint.ts'
import type { OutgoingFile } from './protocol.ts'

/** `eml` is an e-mail draft with the PDF attached; `zip` is an archive of which the PDF is the cover sheet. */
export const PAPER_FORMATS = ['pdf', 'xlsx', 'csv', 'html', 'eml', 'zip'] as const
export type PaperFormat = (typeof PAPER_FORMATS)[number]

export const PAPER_GROUPS = {
  results: m('Results and trades', 'Wyniki i transakcje'),
  supervision: m('Supervision', 'Nadzór'),
  otc: m('OTC deals and the registry', 'Transakcje pozasesyjne i rejestr'),
  rif: m('Futures', 'Kontrakty terminowe'),
  rehearsal: m('Rehearsals', 'Próby'),
}
export type PaperGroup = keyof typeof PAPER_GROUPS

/** What a paper can be about, besides its dates: a record, a member, which of the record's papers, an instrument. */
export const PAPER_PICKS = ['id', 'member', 'part', 'instrument'] as const
export type PaperPick = (typeof PAPER_PICKS)[number]

const paperRequest = z.strictObject({
  paper: z.string(),
  /** Today unless given; the first day of a range; any day of a year. */
  date: date.optional(),
  /** The last day of a range. */
  to: date.optional(),
  id: z.string().optional(),
  member: z.string().optional(),
  part: z.string().optional(),
  instrument: z.string().optional(),
})
export type PaperRequest = z.infer<typeof paperRequest>

/** A notice's recipient, as the `part` of the paper `notice`. */
export const recipientPart = ({ to, member }: Pick<Recipient, 'to' | 'member'>): string =>
  member === null ? to : `${to}:${member}`

export interface PaperInfo {
  name: string
  title: Message
  about: Message
  group: PaperGroup
  formats: readonly PaperFormat[]
  period: 'date' | 'range' | 'year' | null
  /** Unless told otherwise, it covers this month. */
  isMonthly: boolean
  /** `without` says what comes if nothing is picked; it is null if something must be. */
  picks: { pick: PaperPick; label: Message; without: Message | null }[]
}

export const catalogueView = view('papers.catalogue', noParams).returning<PaperInfo[]>()

export type PaperChoices = Partial<Record<PaperPick, { value: string; label: Sentence }[]>>

export const choicesMethod = method('papers.choices', paperRequest).returning<PaperChoices>()

/** Chosen by the client, to ask how far a long request has come, or to cancel it. */
export const jobId = z.string().min(1).max(100)

export interface PaperPart extends OutgoingFile {
  hasMore?: boolean
  /** For an e-mail draft: whom it leaves out. */
  gaps?: Sentence[]
}

/** With `inParts`, a large file's later parts come from `papers.next-part`, and their `base64` is appended. */
export const makePaperMethod = method(
  'papers.make',
  z.strictObject({
    job: jobId,
    request: paperRequest,
    format: z.enum(PAPER_FORMATS),
    language: z.enum(LANGUAGES),
    inParts: z.boolean().optional(),
  }),
).returning<PaperPart>()

export const nextPartMethod = method('papers.next-part', z.strictObject({ job: jobId })).returning<PaperPart>()

/** From 0 to 1; null once the job is over. */
export const progressMethod = method('papers.progress', z.strictObject({ job: jobId })).returning<number | null>()

export const cancelMethod = method('papers.cancel', z.strictObject({ job: jobId })).returning<null>()
