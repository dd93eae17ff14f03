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

/** Opens, changes and closes duties after a step, whose events begin at `stepStart`. */
export function reconcileDuties(turn: Turn, stepStart: number, cause: 'command' | 'clock'): void {
  const { state, now: at } = turn
  const wanted = new Map(SOURCES.flatMap((source) => [...source(state)]).map((owed) => [keyOf(owed), owed]))
  const mooted = turn.events.slice(stepStart).some(({ type }) => MOOTING.has(type))

  for (const duty of openDuties(state)) {
    const { number } = duty
    const owed = wanted.get(keyOf(duty))
    wanted.delete(keyOf(duty))
    if (owed) {
      if (JSON.stringify(owed) !== JSON.stringify(owedOf(duty))) turn.emit({ type: 'duty.changed', at, number, owed })
    } else if (cause === 'command') {
      turn.emit({
        type: 'duty.closed',
        at,
        number,
        owed: owedOf(duty),
        status: mooted ? 'dropped' : 'done',
        person: turn.person,
      })
    } else {
      const status = duty.kind === 'cover-shortfall' ? 'done' : WAITING_ON_OTHERS.has(duty.kind) ? 'dropped' : 'missed'
      turn.emit({ type: 'duty.closed', at, number, owed: owedOf(duty), status, person: null })
    }
  }
  for (const owed of wanted.values())
    turn.emit({ type: 'duty.opened', at, number: state.records.duties.count + 1, owed })
}
