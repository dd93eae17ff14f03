import type { EventOf, EventType, VenueEvent } from '#shared/events/index.ts'
import type { Duty, DutyKind } from '#shared/records/duties.ts'
import { publicationSubject, type NamedPart } from '#shared/records/results.ts'
import type { Instant, IsoDate } from '#shared/time.ts'

export type Ending = Exclude<Duty['status'], 'open'>
export type Cause = 'command' | 'clock'

/** What one step of the clock, or one command, brought. */
export class Step {
  readonly at: Instant
  readonly cause: Cause
  readonly events: readonly VenueEvent[]
  #byType: Map<EventType, VenueEvent[]> | undefined

  constructor(at: Instant, cause: Cause, events: readonly VenueEvent[]) {
    this.at = at
    this.cause = cause
    this.events = events
  }

  has<Type extends EventType>(type: Type, fits: (event: EventOf<Type>) => boolean = () => true): boolean {
    this.#byType ??= Map.groupBy(this.events, (event) => event.type)
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- they are grouped by their type
    return ((this.#byType.get(type) ?? []) as EventOf<Type>[]).some(fits)
  }
}

type Test = (step: Step, subject: string) => boolean

/** One of these events happened to the duty's own record. */
const its =
  (...types: EventType[]): Test =>
  (step, subject) =>
    types.some((type) =>
      step.has(type, (event) => ('id' in event ? event.id : 'number' in event && String(event.number)) === subject),
    )

function isPublished(step: Step, subject: string): boolean {
  // A subject from a file of format 1 names no market.
  const fits = (event: NamedPart & { date: IsoDate }): boolean =>
    publicationSubject(event, event.date).startsWith(subject)
  return step.has('results.published', fits) || step.has('results.posted', fits)
}

/** What does each duty. Whatever else ends it has only taken its cause away. */
const DONE_BY: Record<DutyKind, Test> = {
  'deliver-notice': (step, number) =>
    step.has('notice.delivered', ({ notice }) => String(notice) === number) &&
    !step.has('notice.withdrawn', ({ notice }) => String(notice) === number),
  'resume-trading': (step, id) => step.has('suspension.lifted', (lift) => lift.id === id && lift.retractedFor === null),
  'extend-suspension': its('suspension.extended'),
  'get-figures': (step) => step.has('limit.set') || step.has('holding.set') || step.has('figures.confirmed'),
  'hand-over': (step, subject) =>
    step.has('trades.handed-over', ({ market, date, atDayEnd }) => `${market} ${date}` === subject && !atDayEnd),
  'publish-results': isPublished,
  'correct-results': isPublished,
  'publish-calendar': (step, subject) => step.has('calendar.published', ({ year }) => String(year) === subject),
  'note-amendment': (step, subject) =>
    step.has('amendment.noted', ({ market, from }) => `${market} ${from}` === subject),
  'accept-deals': (step, subject) => step.has('acceptance.ran', ({ date, atDayEnd }) => date === subject && !atDayEnd),
  'end-outage': its('outage.ended', 'outage.corrected'),
  'await-fax': its('fax.recorded', 'fax.joined', 'deal.confirmed'),
  'cover-shortfall': its('shortfall.reduced'),
  'get-tpr-agreement': its('tpr.agreed', 'tpr.decided'),
  'get-tpr-decision': its('tpr.decided'),
  'execute-tpr': its('tpr.executed'),
  'end-balancing': (step, code) => step.has('auction.held', ({ instrument }) => instrument === code),
  'notify-parties': its('case.notified'),
  'collect-statements': its('statement.recorded', 'statement.corrected'),
  'decide-case': (step, id) => step.has('case.decided', (decision) => decision.id === id && !decision.atDayEnd),
  'confirm-by-telephone': its('case.called'),
  'record-index': (step, subject) => step.has('index.recorded', ({ date }) => date === subject),
  'settle-contract': (step, code) => step.has('contract.settled', ({ settlement }) => settlement.instrument === code),
  'list-contract': (step) => step.has('instrument.listed'),
  'review-alert': its('alert.reviewed'),
  'await-decision': its('request.answered'),
  countersign: its('decision.countersigned'),
  'list-brokers': (step, id) => step.has('broker.added', ({ member }) => member === id),
  'handle-application': (step, id) => step.has('application.decided', ({ member }) => member === id),
}

const isRetracted: Test = (step, id) =>
  step.has('suspension.lifted', (lift) => lift.id === id && lift.retractedFor !== null)
const caseSlip = its('case.voided', 'case.corrected')
const tprSlip = its('tpr.voided', 'tpr.corrected')

/** The duty rested on the chair's own slip (COR), so it was never truly owed. A notice goes by what it is about. */
const SLIPS: Partial<Record<DutyKind, Test>> = {
  'deliver-notice': (step, id) =>
    isRetracted(step, id) ||
    its('suspension.voided')(step, id) ||
    caseSlip(step, id) ||
    step.has('announcement.voided', ({ notice }) => String(notice) === id),
  'resume-trading': isRetracted,
  'extend-suspension': isRetracted,
  'cover-shortfall': its('shortfall.voided', 'shortfall.corrected'),
  'get-tpr-agreement': tprSlip,
  'get-tpr-decision': tprSlip,
  'execute-tpr': tprSlip,
  'notify-parties': caseSlip,
  'decide-case': caseSlip,
}

/** Duties that wait on others, and so are never the chair's miss. */
export const WAITING_ON_OTHERS: ReadonlySet<DutyKind> = new Set(['collect-statements', 'await-fax', 'await-decision'])

export const isOverdue = ({ dueAt }: Pick<Duty, 'dueAt'>, now: Instant): boolean => dueAt !== null && dueAt < now

/** How a duty that is no longer owed has ended, going by the events of its own subject alone. */
export function endingOf(duty: Duty, step: Step): Ending {
  const { kind, subject, values } = duty
  if (DONE_BY[kind](step, subject)) return 'done'
  const record = typeof values.id === 'string' ? values.id : subject
  if (WAITING_ON_OTHERS.has(kind) || SLIPS[kind]?.(step, record)) return 'dropped'
  return step.cause === 'clock' || isOverdue(duty, step.at) ? 'missed' : 'dropped'
}
