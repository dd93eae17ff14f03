import type { State } from '#main/engine/state/state.ts'
import type { PaperFormat, PaperGroup, PaperPick } from '#shared/api/papers.ts'
import type { Language, Message } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import type { Content, Text } from './document.ts'
import type { ArchiveEntry } from './render/job.ts'
import type { Source } from './source.ts'

export type Picked = Partial<Record<PaperPick, string>>

/** A request, checked: `date` and `to` are both given and in order, and a `member` or an `instrument` exists. */
export interface Params extends Picked {
  date: IsoDate
  to: IsoDate
}

interface Choice {
  value: string
  label: Text
}

export interface Picker {
  label: Message
  /** What the desk offers, newest first. `params` holds what is picked already. */
  choices(state: State, params: Params): Choice[]
  /** Makes the pick optional, and says what comes without it: `All members`. */
  without?: Message
}

export interface Mailbox {
  name: Text
  /** The contact field as it is stored: it may be empty, or hold several addresses or none that can be read. */
  email: string
}

export interface Mail {
  to: Mailbox[]
  /** For many recipients, who must not learn each other's addresses. */
  bcc?: Mailbox[]
  subject: Text
  /** Without a greeting or a signature. */
  body: Text
  /** The formats to attach; the PDF unless given. */
  attach?: ('pdf' | 'xlsx' | 'csv')[]
}

export interface Paper {
  /** For `parkiet print`, and the start of its file's name. */
  name: string
  title: Message
  /** One sentence for the Papers screen. */
  about: Message
  group: PaperGroup
  /** `csv` takes its first table; `eml` needs `mail`, and `zip` needs `archive`. */
  formats: readonly PaperFormat[]
  period?: 'date' | 'range' | 'year'
  /** Its range begins by default with this month, and ends with the month in which it begins. */
  isMonthly?: true
  /** Its date may be after today. */
  looksAhead?: true
  picks?: Partial<Record<PaperPick, Picker>>
  /** The form without its record: printed when there is no venue, or when nothing that it needs is picked. */
  blank?(state: State | null): Content
  /** It only reads, and its source stands still meanwhile. */
  build(source: Source, params: Params): Content | Promise<Content>
  /** Its `html`, where that is a page of its own making and not the document. */
  page?(state: State, language: Language): Promise<Uint8Array>
  mail?(state: State, params: Params): Mail
  archive?(source: Source, params: Params, language: Language): Promise<ArchiveEntry[]>
  /** Its place in a day's reports folder and in the inspection file: one copy for each entry that `copies` returns. */
  daily?: { formats: readonly ('pdf' | 'xlsx' | 'csv')[]; copies(state: State, date: IsoDate): Picked[] }
}
