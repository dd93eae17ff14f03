import type { Values } from '../text/translate.ts'
import type { Instant, IsoDate } from '../time.ts'
import type { RulebookId } from '../vocabulary.ts'

/** COV-5: what the clearing house sends. */
export const CLEARING_FIGURES = ['limits', 'holdings'] as const
export type ClearingFigures = (typeof CLEARING_FIGURES)[number]

/** Each kind's comment gives its `subject`, then its `values`. Any may have `resolutions`, which it rests on (AMD-4). */
export type DutyKind =
  /** A notice's number; `kind` of its facts, `recipients` (how many), and its subject's `thing` and `id`. */
  | 'deliver-notice'
  /** These two: a suspension that will not lapse; `market`, `scope`, `instruments`, `awaits`, `basis`. */
  | 'resume-trading'
  | 'extend-suspension'
  /** `morning` or `evening`, then the date; `date`, of the trading day that the figures are for, and `missing` if only one kind is. */
  | 'get-figures'
  /** A date; `market`, `date`. The subject is `RPM 2017-06-13`. */
  | 'hand-over'
  /** These two: a `publicationSubject`; `publication`, `date`, a session's `market`, and `awaits` if only the page is left. */
  | 'publish-results'
  | 'correct-results'
  /** A year; `year`, and `from` if the published one is untrue from that date. */
  | 'publish-calendar'
  /** A market and the date of its new rules, `RPM 2017-06-13`; `market`, `date`, and the `id` of an amendment. */
  | 'note-amendment'
  /** A date; `date`. */
  | 'accept-deals'
  /** An outage's number; `since`. */
  | 'end-outage'
  /** A deal; `form`, the one that is missing, and `member`, who owes it. */
  | 'await-fax'
  /** A shortfall; `member`, `instrument`. */
  | 'cover-shortfall'
  /** These three: a request for an additional TPR; `shortfall`, `member`, `instrument`. */
  | 'get-tpr-agreement'
  | 'get-tpr-decision'
  | 'execute-tpr'
  /** An instrument; `instrument`. */
  | 'end-balancing'
  /** These three: a cancellation case; `instrument`, and for the statements `received` and `expected`. */
  | 'notify-parties'
  | 'collect-statements'
  | 'decide-case'
  /** A cancellation case; `instrument`, `calls` (how many are missing). */
  | 'confirm-by-telephone'
  /** A date whose TGe24 value is missing; `date`. */
  | 'record-index'
  /** These two: a contract's code; `instrument`. */
  | 'settle-contract'
  | 'list-contract'
  /** An alert's number; `member`, `instrument` (either may be empty). Shown for many, it has their `count`. */
  | 'review-alert'
  /** A request's number; `authority`, `text`. */
  | 'await-decision'
  /** A decision's number; its `cmd`. */
  | 'countersign'
  /** A member whose application waits; `member`. */
  | 'handle-application'
  /** A member of the RIF with logins and no broker on file; `member`. */
  | 'list-brokers'

/** Something that the rules ask of the chair now. */
export interface Owed {
  kind: DutyKind
  subject: string
  rule: string
  /** Whose § to cite; null if several rulebooks ask it. */
  rulebook: RulebookId | null
  /** Null if no time is set. What is owed at once has a few minutes before it counts as late. */
  dueAt: Instant | null
  atOnce: boolean
  values: Values
}

export interface Duty extends Owed {
  number: number
  date: IsoDate
  openedAt: Instant
  /** `missed`: it ended undone, when its time was up. `dropped`: its cause went away in time, or was a slip. */
  status: 'open' | 'done' | 'missed' | 'dropped'
  closedAt: Instant | null
  closedBy: string | null
}

/** How many duties a list stands for, in which one line may be many alerts. */
export const countDuties = (duties: readonly Duty[]): number =>
  duties.reduce((sum, { values }) => sum + (typeof values.count === 'number' ? values.count : 1), 0)
