import type { EventType } from '#shared/events/index.ts'
import type { Duty, DutyKind, Owed } from '#shared/records/duties.ts'
import type { State } from '../state/state.ts'
import type { Turn } from '../turn.ts'
import { caseDuties } from './case-duties.ts'
import { dayDuties } from './day-duties.ts'
import { officeDuties } from './office-duties.ts'
import { otcDuties } from './otc-duties.ts'
import { supervisionDuties } from './supervision-duties.ts'

/** Each says what the state calls for now. Duties follow from that, so a correction or a moved session needs no care. */
const SOURCES: ((state: State) => Iterable<Owed>)[] = [
  supervisionDuties,
  caseDuties,
  otcDuties,
  dayDuties,
  officeDuties,
]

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

const keyOf = ({ kind, subject }: Owed): string => `${kind} ${subject}`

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

function endingOf({ kind }: Duty, cause: Cause, happened: EventType[]): Exclude<Duty['status'], 'open'> {
  if (WAITING_ON_OTHERS.has(kind) && (cause === 'clock' || happened.includes('acceptance.ran'))) return 'dropped'
  if (cause === 'command') return happened.some((type) => MOOTING.has(type)) ? 'dropped' : 'done'
  // A fixing can cover a shortfall.
  return kind === 'cover-shortfall' ? 'done' : 'missed'
}

/** Opens, changes and closes duties after a step, whose events begin at `stepStart`. */
export function reconcileDuties(turn: Turn, stepStart: number, cause: Cause): void {
  const { state, now: at } = turn
  const wanted = new Map(SOURCES.flatMap((source) => [...source(state)]).map((owed) => [keyOf(owed), owed]))
  const happened = turn.events.slice(stepStart).map(({ type }) => type)

  for (const duty of openDuties(state)) {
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
