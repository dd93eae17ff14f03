import { execute } from '#main/engine/engine.ts'
import { History } from '#main/engine/state/history.ts'
import { createState } from '#main/engine/state/state.ts'
import { SCRIPTED_CHAIR } from '#main/rehearsal/actor.ts'
import { keepPlan } from '#main/rehearsal/plan.ts'
import { perform, play, type Played, type Stage } from '#main/rehearsal/play.ts'
import { replayActors } from '#main/rehearsal/replay/actors.ts'
import { figuresOf } from '#main/rehearsal/replay/figures.ts'
import { realPapers } from '#main/rehearsal/replay/real-papers.ts'
import { keepReplay, piecesOf, Recording, type Replay, type Step } from '#main/rehearsal/replay/recording.ts'
import { deskIn, incidentsAsked, planOf, requireDays, titleOf } from '#main/rehearsal/replay/replay-plan.ts'
import { tryOutReplay } from '#main/rehearsal/replay/try-out.ts'
import { amendmentsToTry, changesMade } from '#main/rehearsal/replay/what-if.ts'
import { toItsEnd } from '#main/steps.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import type { VenueReader } from '#main/store/venue-reader.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { Problem } from '#shared/problem.ts'
import { tellRefusal } from '#shared/refusals/index.ts'
import type { DayFigures } from '#shared/replay/comparison.ts'
import { tellCommand } from '#shared/story/index.ts'
import { joined } from '#shared/story/phrases.ts'
import { m } from '#shared/text/message.ts'
import { datesBetween, type Instant } from '#shared/time.ts'
import { sourceOf, type Progress, type Source, type Wanted } from './sources.ts'

const NOT_SET_UP = m(
  'The replay could not be set up ({what}). {why}',
  'Nie udało się przygotować powtórki ({what}). {why}',
)

const COMMANDS_PER_COMMIT = 1000

function setUp(stage: Stage, source: Source, amendments: CommandInput[]): void {
  const at = stage.state.opened ? stage.state.now : source.span.from
  for (const command of source.setUp(stage.state, amendments)) {
    const { refusal } = stage.execute({ command, at, sender: SCRIPTED_CHAIR })
    if (!refusal) continue
    const what = joined([tellCommand(command), 'code' in command && command.code], ': ')
    // A venue's own days off may lie behind a log's.
    if (command.cmd !== 'calendar.set') throw new Problem(NOT_SET_UP, { what, why: tellRefusal(refusal) })
  }
}

/** Sends the steps up to `to`, those of the present instant too. */
function* playSteps(stage: Stage, replay: Replay, pieces: Step[][], to: Instant): Generator<Played> {
  const actors = replayActors(replay, new Recording(replay.pieces, (index) => pieces[index] ?? []))
  yield* perform(stage, actors[0].act(stage.state, stage.state.now), stage.state.now)
  yield* play(stage, actors, to)
}

/** What a log comes to by itself, played in memory. */
function figuresAlone(
  source: Source,
  replay: Replay,
  pieces: Step[][],
  onProgress: (share: number) => void,
): DayFigures[] {
  const state = createState(new History())
  const stage: Stage = { state, execute: ({ command, at }) => execute(state, command, at) }
  setUp(stage, source, [])
  const refused = new Set<CommandInput>()
  let count = 0
  for (const { command, outcome } of playSteps(stage, { ...replay, desk: null }, pieces, replay.endsAt)) {
    if (outcome.refusal) refused.add(command)
    if (++count % COMMANDS_PER_COMMIT === 0) onProgress(count / source.steps.length)
  }
  const steps = source.steps.filter(({ command }) => refused.has(command))
  return toItsEnd(figuresOf(state, datesBetween(replay.from, replay.to), steps))
}

/** Fills an empty venue with a replay, paused where the trainee takes over, or else played to its end. */
export function writeReplay(original: VenueReader, venue: StoredVenue, wanted: Wanted, progress: Progress): void {
  const { request, seed } = wanted
  const { from, to } = request
  requireDays(request)
  const source = sourceOf(original, venue, wanted, progress)
  const { span, log, hasJournal, balancings } = source
  const desk = deskIn(request, span)
  const incidents = incidentsAsked(request, desk)
  const amendments = amendmentsToTry(request, original.state)
  setUp(venue, source, amendments)
  venue.commit()

  const steps = source.steps
    .filter(({ origin, at }) => origin !== 'chair' || !desk || at < desk.from || at > desk.to)
    .map(({ origin: _origin, ...step }) => step)
  const pieces = piecesOf(steps)
  const replay: Replay = {
    title: titleOf(request),
    from,
    to,
    endsAt: span.to,
    afterEntry: venue.journal.head().seq,
    desk,
    hasJournal,
    balancings,
    tables: log?.tables ?? [],
    changes: changesMade(venue.state, amendments, from),
    pieces: pieces.map((piece) => piece.at(-1)?.at ?? 0),
  }
  const figures = hasJournal
    ? toItsEnd(
        figuresOf(
          original.state,
          datesBetween(from, to),
          source.steps.filter(({ wasRefused }) => wasRefused),
        ),
      )
    : figuresAlone(source, replay, pieces, progress(0.3, 0.55))

  const until = desk?.from ?? span.to
  const playedAt = incidents.length > 0 ? 0.75 : 0.97
  const [due, onProgress] = [steps.findLastIndex(({ at }) => at <= until) + 1, progress(0.55, playedAt)]
  let count = 0
  for (const _ of playSteps(venue, replay, pieces, until)) {
    if (++count % COMMANDS_PER_COMMIT > 0) continue
    venue.commit()
    onProgress(count / due)
  }
  venue.commit()
  const plan = planOf(venue.state, seed, replay, incidents)
  if (desk) plan.incidents.push(...realPapers(source.steps, desk, { real: original.state, replay: venue.state }, plan))
  keepPlan(venue.settings, plan)
  keepReplay(venue.settings, replay, { figures, unread: { count: log?.wrong ?? 0, faults: log?.faults ?? [] } }, pieces)
  tryOutReplay(venue, plan, { incidents, isExam: request.isExam }, progress(playedAt, 0.97))
}
