import type { Command } from '#shared/commands/index.ts'
import { holdsOn, isSameName, mandatesFor, type Mandate, type MandateTerms } from '#shared/records/decisions.ts'
import { dateOf, type IsoDate } from '#shared/time.ts'
import { refuse } from '../refuse.ts'
import { knownRecord } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Handlers, Turn } from '../turn.ts'

/** LIVE-6. The list counts as it stands for the day of the decision, which may be typed in later. */
export function requireDecider(turn: Turn, command: Command): void {
  const decidedAt = command.decidedAt === undefined ? undefined : turn.pastInstant(command.decidedAt)
  if (turn.state.profile.mode !== 'live') return
  const { by = 'chair', decider, ref } = command
  if (by === 'chair') return
  const who = { term: `authority.${by}` } as const
  if (decider === undefined || decidedAt === undefined || !ref?.trim()) refuse('live-needs-decider', { by: who })
  const listed = mandatesFor(turn.state.records.mandates.live.values(), by)
  const date = dateOf(decidedAt)
  if (listed.length > 0 && !listed.some((mandate) => holdsOn(mandate, date) && isSameName(mandate.name, decider)))
    refuse('decider-not-listed', { name: decider, date: { date }, by: who })
}

function checkedTerms(others: Mandate[], given: { name: string; from: IsoDate; lastDay?: IsoDate }): MandateTerms {
  const { from, lastDay = null } = given
  const terms = { name: given.name.trim().replaceAll(/\s+/g, ' '), from, lastDay }
  if (lastDay !== null && lastDay < from)
    refuse('mandate-ends-first', { from: { date: from }, lastDay: { date: lastDay } })
  const twin = others.find(
    (other) => isSameName(other.name, terms.name) && (holdsOn(other, from) || holdsOn(terms, other.from)),
  )
  if (twin) refuse('mandate-overlaps', { name: twin.name, from: { date: twin.from } })
  return terms
}

function standingMandate(state: State, number: number): Mandate {
  const mandate = knownRecord(state.records.mandates, 'thing.mandate', number)
  if (mandate.voided) refuse('done-already', { when: { dateTime: mandate.voided.at } })
  return mandate
}

export const mandateHandlers: Handlers<'mandate.add' | 'mandate.change' | 'mandate.void'> = {
  'mandate.add'(turn, command) {
    const { records, today } = turn.state
    const { authority } = command
    const terms = checkedTerms(mandatesFor(records.mandates.live.values(), authority), command)
    const mandate = { number: records.mandates.count + 1, date: today, authority, ...terms, voided: null }
    turn.emit({ type: 'mandate.added', at: turn.now, mandate, stamp: turn.stamp(command) })
  },

  'mandate.change'(turn, command) {
    const { number, authority } = standingMandate(turn.state, command.mandate)
    const others = mandatesFor(turn.state.records.mandates.live.values(), authority).filter(
      (one) => one.number !== number,
    )
    turn.emit({
      type: 'mandate.changed',
      at: turn.now,
      number,
      ...checkedTerms(others, command),
      stamp: turn.reasoned(command),
    })
  },

  'mandate.void'(turn, command) {
    const { number, name } = standingMandate(turn.state, command.mandate)
    turn.emit({ type: 'mandate.voided', at: turn.now, number, name, stamp: turn.reasoned(command) })
  },
}
