import type { Instant, IsoDate } from '../time.ts'
import type { Audience, Authority, Channel, Ground, Market, Validity } from '../vocabulary.ts'
import type { TermChange } from './amendments.ts'
import type { RestoreFacts } from './restore.ts'
import type { Reasoned, Stamp } from './stamp.ts'

interface BoardDecision {
  market: Market
  instruments: string[]
  reason: string
  /** The decision's own time, if it was typed in later (COR-4). */
  takenAt?: Instant
}

/** How a suspension or a restriction ended, for some or all of its instruments (HALT-8). */
export interface HaltEnd {
  at: Instant
  instruments: string[]
  cause: 'over' | 'replaced' | 'in-error'
  /** The fixings that it put off, with their new times (HALT-5). */
  fixings?: { instrument: string; dueAt: Instant }[]
  /** The instruments that another suspension still holds. */
  stillSuspended?: string[]
}

/** What a notice says. Those about an error trade go to other members, so they hold nothing of its applicant (ERR-4). */
export type NoticeFacts =
  | (BoardDecision & {
      kind: 'suspension'
      ground: Ground
      by: Authority
      since: Instant
      until: Instant | null
      lapses: boolean
      extended?: true
    })
  | (BoardDecision & { kind: 'suspension-extended'; ground: Ground; since: Instant; until: Instant })
  | (BoardDecision & { kind: 'session-moved'; date: IsoDate; start: Instant | null; end: Instant | null })
  | (BoardDecision & { kind: 'session-ended'; endedAt: Instant })
  | (BoardDecision & { kind: 'session-cancelled' | 'session-restored'; date: IsoDate })
  | (BoardDecision & { kind: 'restriction'; maxQuantity: number | null; validities: Validity[] | null })
  | { kind: 'suspension-ended'; instruments: string[]; since: Instant; end: HaltEnd }
  | { kind: 'restriction-ended'; instruments: string[]; since: Instant; end: HaltEnd }
  /** The chair's own words. `market` is null if they concern both. */
  | { kind: 'announcement'; market: Market | null; title: string; text: string; isPublic: boolean }
  /** `reason` is null where the chair's own words could give an applicant away. */
  | {
      kind: 'correction'
      corrects: number
      correctsDraftedAt: Instant
      reason: string | null
      /** That of the announcement that was withdrawn. */
      title?: string
      /** Those of the suspension that was entered in error. */
      instruments?: string[]
    }
  /** For a withdrawal too, `changes` are those that the amendment made. */
  | {
      kind: 'amendment' | 'amendment-withdrawn'
      market: Market
      from: IsoDate
      resolution: string
      reason: string
      changes: TermChange[]
    }
  | RestoreFacts
  | { kind: 'case-announcement'; instrument: string }
  | { kind: 'case-notification'; instrument: string; deadline: Instant }
  | { kind: 'case-extension'; instrument: string; deadline: Instant }
  | { kind: 'case-withdrawal'; instrument: string }
  | { kind: 'case-decision'; instrument: string; cancelled: boolean; decidedAt: Instant }
  | { kind: 'market-maker-signed'; memberName: string; instruments: string[] }
  | { kind: 'market-maker-terminated'; memberName: string; instruments: string[]; lastDay: IsoDate }
  /** `until` is null if publication is suspended until further notice. */
  | { kind: 'publication-delayed'; market: Market; reason: string; until: Instant | null }

export interface Delivery extends Stamp {
  via: Channel
  deliveredAt: Instant
  /** A terminal reported it; nobody typed it. */
  atTerminal?: true
}

export interface Recipient {
  to: Audience
  member: string | null
  /** The numbers of this member's own trades that the notice is about. */
  trades: number[]
  status: 'owed' | 'delivered' | 'withdrawn'
  /** For `members`, the one that reached the last of them. */
  delivery: Delivery | null
  /** For `members`: each one that must be told. Notices from a file of format 1 have none. */
  roll?: string[]
  /** Nobody but those on the roll may read it. */
  isChosen?: true
  /** Who on the roll has been told, in the order of recording. */
  told?: { roll: string[]; delivery: Delivery }[]
}

export interface NoticeSubject {
  thing: 'restore' | 'suspension' | 'session' | 'case' | 'member' | 'publication' | 'amendment' | 'announcement'
  id: string
}

/** HALT-8 */
export interface Notice {
  /** The end of what notice 7 told is notice 7.1, so that it takes no number from the notices that follow. */
  number: number
  date: IsoDate
  draftedAt: Instant
  /** Null if it is owed at once. */
  dueAt: Instant | null
  rule: string
  market: Market
  /** For the desk alone: a case's id may name its applicant. */
  subject: NoticeSubject
  /** The way that the rule prescribes, if any. */
  channel: Channel | null
  facts: NoticeFacts
  recipients: Recipient[]
  /** When a member's terminal first showed it; kept for a suspension's notices and a case's (COR-1, COR-2). */
  shownAt?: Instant
  /** The members, of those that it names, at whose own terminals it was shown. */
  shownTo?: string[]
  /** What has become of the suspension or restriction that it tells of. */
  ends?: HaltEnd[]
  /** For an announcement that was withdrawn. */
  voided?: Reasoned
  /** The chair's own paragraph, as it was worded each time. The last one holds; an empty one takes it out. */
  paragraphs?: { text: string; stamp: Stamp }[]
}

/** Some recipient has not got it yet. */
export const isStillOwed = ({ recipients }: Pick<Notice, 'recipients'>): boolean =>
  recipients.some(({ status }) => status === 'owed')
