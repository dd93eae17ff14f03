import { openDuties } from '#main/engine/duties/reconcile.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Settings } from '#main/store/side-tables.ts'
import type { Instant } from '#shared/time.ts'
import type { Actor } from '../actor.ts'
import type { Absence, Absences } from '../market/members.ts'
import { routineChair } from '../routine.ts'
import { pieceIn, Recording, replayOf, type Replay, type Step } from './recording.ts'

/** A member whom an incident keeps from the market sends its order as soon as it can. */
function sentAt(state: State, { at, instrument }: Step, absences: readonly Absence[]): Instant {
  if (instrument === undefined) return at
  const market = state.instruments.get(instrument)?.rules.market
  const barring = absences.filter(
    (absence) => absence.instrument === instrument || (market && absence.market === market),
  )
  return barring.reduce((time, { from, to }) => (time >= from && time < to ? to : time), at)
}

function recorded(recording: Recording, absencesIn: Absences): Actor {
  return {
    nextAt(state, after) {
      const [next] = recording.between(after, Infinity)
      return Math.min(next?.at ?? Infinity, ...absencesIn(state).map(({ to }) => (to > after ? to : Infinity)))
    },
    *act(state, at) {
      const absences = absencesIn(state).toSorted((a, b) => a.from - b.from)
      const since = absences.some(({ to }) => to === at) ? Math.min(at, absences[0]?.from ?? at) : at
      for (const step of recording.between(since - 1, at))
        if (sentAt(state, step, absences) === at) yield { command: step.command, sender: step.sender }
    },
  }
}

/** Away from the trainee's hours, it does a log's routine, or ends a balancing that the real chair never had. */
function standIn({ desk, hasJournal, balancings, endsAt }: Replay): Actor {
  const isUnforeseen = (instrument: string, at: Instant): boolean =>
    !balancings.some((real) => real.instrument === instrument && real.from <= at && at <= real.to)
  return {
    nextAt(state, after) {
      if (hasJournal && !openDuties(state).some(({ kind }) => kind === 'end-balancing')) return Infinity
      const next = routineChair.nextAt(state, after)
      const own = desk && next >= desk.from && next <= desk.to ? routineChair.nextAt(state, desk.to) : next
      return own <= endsAt ? own : Infinity
    },
    *act(state, at) {
      for (const act of routineChair.act(state, at))
        if (!hasJournal || (act.command.cmd === 'balancing.end' && isUnforeseen(act.command.instrument, at))) yield act
    },
  }
}

export const replayActors = (replay: Replay, recording: Recording, absences: Absences = () => []): [Actor, Actor] => [
  recorded(recording, absences),
  standIn(replay),
]

/** What takes the place of the simulated market, if the venue is a replay. */
export function replayedMarket(settings: Settings): ((absences: Absences) => Actor[]) | undefined {
  const replay = replayOf(settings)
  if (!replay) return undefined
  return (absences) => replayActors(replay, new Recording(replay.pieces, (index) => pieceIn(settings, index)), absences)
}
