import type { Duty, DutyKind, Owed } from '#shared/records/duties.ts'
import type { State } from '../state/state.ts'
import type { Turn } from '../turn.ts'
import { amendmentDuties } from './amendment-duties.ts'
import { caseDuties } from './case-duties.ts'
import { dayDuties } from './day-duties.ts'
import { countersigningDuty, requestDuty } from './decision-duties.ts'
import { endingOf, isOverdue, Step, WAITING_ON_OTHERS, type Cause, type Ending } from './endings.ts'
import { alertDuty, officeDuties } from './office-duties.ts'
import { faxDuty, otcDuties, shortfallDuty } from './otc-duties.ts'
import { correctionDuties, heirOf } from './publication-duties.ts'
import { noticeDuty, supervisionDuties } from './supervision-duties.ts'

/** Each says what the state calls for now. Duties follow from that, so a correction or a moved session needs no care. */
const SOURCES: ((state: State, step: Step, open: readonly Duty[]) => Iterable<Owed>)[] = [
  supervisionDuties,
  caseDuties,
  otcDuties,
  dayDuties,
  correctionDuties,
  officeDuties,
  amendmentDuties,
]

const RECORD_DUTIES = [noticeDuty, faxDuty, shortfallDuty, alertDuty, requestDuty, countersigningDuty]
const RECORD_KINDS = new Set(RECORD_DUTIES.map(({ kind }) => kind))

/** A later deadline is a new duty for these: until then there is nothing to do. */
const RENEWED = new Set<DutyKind>(['resume-trading', 'decide-case'])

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

/** Whether the new deadline would make a duty that is already late look on time. */
const forgives = (duty: Duty, owed: Owed, { at, cause }: Step): boolean =>
  // ERR-7: once the time for statements is up, the Board has another question before it.
  !(cause === 'clock' && duty.kind === 'decide-case') &&
  isOverdue(duty, at) &&
  (owed.dueAt ?? Infinity) > (duty.dueAt ?? Infinity) &&
  !WAITING_ON_OTHERS.has(duty.kind)

/** Opens, changes and closes duties after a step, whose events begin at `stepStart`. */
export function reconcileDuties(turn: Turn, stepStart: number, cause: Cause): void {
  const { state, now: at } = turn
  const events = turn.events.slice(stepStart)
  const step = new Step(at, cause, events)
  const wanted = new Map<string, Owed>()
  const groups = new Set([FROM_SOURCES])
  const open = state.records.duties.inGroup(groupOf, FROM_SOURCES).filter(({ status }) => status === 'open')
  for (const source of SOURCES) for (const owed of source(state, step, open)) wanted.set(keyOf(owed), owed)
  for (const duty of RECORD_DUTIES) {
    for (const event of events) {
      const named = duty.subjectOf(event)?.toString()
      if (named === undefined) continue
      for (const subject of [named, ...(duty.relativesOf?.(state, named) ?? [])]) {
        const key = keyOf({ kind: duty.kind, subject })
        const owed = duty.owedFor(state, subject)
        groups.add(key)
        if (owed) wanted.set(key, owed)
      }
    }
  }

  function close(duty: Duty, status: Ending): void {
    const person = cause === 'command' ? turn.signature : null
    turn.emit({ type: 'duty.closed', at, number: duty.number, owed: owedOf(duty), status, person })
  }

  for (const duty of [...groups].flatMap((group) => state.records.duties.inGroup(groupOf, group))) {
    if (duty.status !== 'open') continue
    const asked = wanted.get(keyOf(duty)) ?? heirOf(duty, wanted.values())
    if (!asked) close(duty, endingOf(duty, step))
    else if (forgives(duty, asked, step) && RENEWED.has(duty.kind)) close(duty, 'missed')
    else {
      wanted.delete(keyOf(asked))
      const owed = forgives(duty, asked, step) ? { ...asked, dueAt: duty.dueAt, atOnce: duty.atOnce } : asked
      if (JSON.stringify(owed) !== JSON.stringify(owedOf(duty)))
        turn.emit({ type: 'duty.changed', at, number: duty.number, owed })
    }
  }
  for (const owed of wanted.values())
    turn.emit({ type: 'duty.opened', at, number: state.records.duties.count + 1, owed })
}
