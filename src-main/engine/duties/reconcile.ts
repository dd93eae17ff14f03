import type { EventType } from '#shared/events/index.ts'
import type { Duty, DutyKind, Owed } from '#shared/records/duties.ts'
import type { State } from '../state/state.ts'
import type { Turn } from '../turn.ts'
import { caseDuties } from './case-duties.ts'
import { dayDuties } from './day-duties.ts'
import { alertDuty, officeDuties } from './office-duties.ts'
import { faxDuty, otcDuties, shortfallDuty } from './otc-duties.ts'
import { noticeDuty, supervisionDuties } from './supervision-duties.ts'

/** Each says what the state calls for now. Duties follow from that, so a correction or a moved session needs no care. */
const SOURCES: ((state: State) => Iterable<Owed>)[] = [
  supervisionDuties,
  caseDuties,
  otcDuties,
  dayDuties,
  officeDuties,
]

const RECORD_DUTIES = [noticeDuty, faxDuty, shortfallDuty, alertDuty]
const RECORD_KINDS = new Set(RECORD_DUTIES.map(({ kind }) => kind))

/** Events that take a duty's cause away, rather than do it. */
const MOOTING = new Set<EventType>([
  'notice.withdrawn',
  'case.voided',
  'case.corrected',
  'case.withdrawn',
  'fax.voided',
  'outage.voided',
  'shortfall.voided',
  'tpr.voided',
  'tpr.corrected',
  'shortfall.corrected',
  'calendar.changed',
])

/** Duties that wait on others, and so are never the chair's miss. */
const WAITING_ON_OTHERS = new Set<DutyKind>(['collect-statements', 'await-fax'])

const keyOf = ({ kind, subject }: Pick<Owed, 'kind' | 'subject'>): string => `${kind} ${subject}`

/** The duties of the sources are looked at together, and a record's by itself. */
const FROM_SOURCES = ''
const groupOf = (duty: Duty): string => (RECORD_KINDS.has(duty.kind) ? keyOf(duty) : FROM_SOURCES)

const owedOf = ({ kind, subject, rule, rulebook, dueAt, atOnce, values }: Duty): Owed => ({
  kind,
  subject,
  rule,
  rulebook,
  dueAt,
  atOnce,
  values,
})

export const openDuties = (state: State): Duty[] =>
  [...state.records.duties.live.values()].filter(({ status }) => status === 'open')

type Cause = 'command' | 'clock'

function endingOf({ kind }: Duty, cause: Cause, happened: Set<EventType>): Exclude<Duty['status'], 'open'> {
  if (WAITING_ON_OTHERS.has(kind) && (cause === 'clock' || happened.has('acceptance.ran'))) return 'dropped'
  if (cause === 'command') return happened.isDisjointFrom(MOOTING) ? 'done' : 'dropped'
  // A fixing can cover a shortfall.
  return kind === 'cover-shortfall' ? 'done' : 'missed'
}

/** Opens, changes and closes duties after a step, whose events begin at `stepStart`. */
export function reconcileDuties(turn: Turn, stepStart: number, cause: Cause): void {
  const { state, now: at } = turn
  const events = turn.events.slice(stepStart)
  const happened = new Set(events.map(({ type }) => type))
  const wanted = new Map<string, Owed>()
  const groups = new Set([FROM_SOURCES])
  for (const source of SOURCES) for (const owed of source(state)) wanted.set(keyOf(owed), owed)
  for (const duty of RECORD_DUTIES) {
    for (const event of events) {
      const subject = duty.subjectOf(event)?.toString()
      if (subject === undefined) continue
      const key = keyOf({ kind: duty.kind, subject })
      const owed = duty.owedFor(state, subject)
      groups.add(key)
      if (owed) wanted.set(key, owed)
    }
  }

  for (const duty of [...groups].flatMap((group) => state.records.duties.inGroup(groupOf, group))) {
    if (duty.status !== 'open') continue
    const { number } = duty
    const owed = wanted.get(keyOf(duty))
    wanted.delete(keyOf(duty))
    if (owed) {
      if (JSON.stringify(owed) !== JSON.stringify(owedOf(duty))) turn.emit({ type: 'duty.changed', at, number, owed })
    } else {
      const status = endingOf(duty, cause, happened)
      turn.emit({
        type: 'duty.closed',
        at,
        number,
        owed: owedOf(duty),
        status,
        person: cause === 'command' ? turn.person : null,
      })
    }
  }
  for (const owed of wanted.values())
    turn.emit({ type: 'duty.opened', at, number: state.records.duties.count + 1, owed })
}
