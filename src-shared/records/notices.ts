import type { Instant, IsoDate } from '../time.ts'
import type { Audience, Authority, Channel, Ground, Market, Validity } from '../vocabulary.ts'
import type { TermChange } from './amendments.ts'
import type { RestoreFacts } from './restore.ts'
import type { Stamp } from './stamp.ts'

interface BoardDecision {
  market: Market
  instruments: string[]
  reason: string
  /** The decision's own time, if it was typed in later (COR-4). */
  takenAt?: Instant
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
  /** `reason` is null where the chair's own words could give an applicant away. */
  | {
      kind: 'correction'
      corrects: number
      correctsDraftedAt: Instant
      reason: string | null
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

export interface Recipient {
  to: Audience
  member: string | null
  /** The numbers of this member's own trades that the notice is about. */
  trades: number[]
  status: 'owed' | 'delivered' | 'withdrawn'
  delivery: (Stamp & { via: Channel; deliveredAt: Instant }) | null
}

export interface NoticeSubject {
  thing: 'restore' | 'suspension' | 'session' | 'case' | 'member' | 'publication' | 'amendment'
  id: string
}

/** HALT-8 */
export interface Notice {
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
}
