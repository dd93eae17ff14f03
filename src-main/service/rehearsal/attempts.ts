import { existsSync, readdirSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { createRehearsal } from '#main/rehearsal/create.ts'
import { debriefOf } from '#main/rehearsal/debrief/debrief.ts'
import { keepResult, planAt, resultOf, type Plan } from '#main/rehearsal/plan.ts'
import { replayOf } from '#main/rehearsal/replay/recording.ts'
import { situationOf } from '#main/rehearsal/situation.ts'
import { newSitting, sittingOf } from '#main/rehearsal/training/sitting.ts'
import { openForReading } from '#main/store/database.ts'
import { explained } from '#main/store/problems.ts'
import { Settings } from '#main/store/side-tables.ts'
import type { Attempt } from '#shared/api/rehearsal.ts'
import { Problem } from '#shared/problem.ts'
import { DEBRIEF_WORDS, type Debrief } from '#shared/rehearsal/debrief.ts'
import { joined } from '#shared/story/phrases.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { startOfMinute } from '#shared/time.ts'
import type { Entrant } from '#shared/training/sitting.ts'
import { signInFirst } from '../access/caller.ts'
import { maySeeLiveRecord } from '../access/check.ts'
import type { Context } from '../handler.ts'
import type { OpenVenue } from '../open-venue.ts'
import { holdsRealNames } from '../time-travel/real-names.ts'
import { invigilatorOf } from '../training/invigilator.ts'
import { idOf, newVenuePath, rehearsalsFolder, removeVenueFile } from '../venue-files.ts'
import type { Workstation } from '../workstation.ts'

const EXAM_RUNS = m(
  'The exam of {trainee} is still running. Finish it first; it is under Progress.',
  'Trwa jeszcze egzamin ({trainee}). Najpierw go zakończ; znajdziesz go na karcie Postępy.',
)
const GONE = m('That rehearsal’s file is no longer there.', 'Pliku tej próby już nie ma.')

function filesOf(workstation: Workstation): string[] {
  const folder = rehearsalsFolder(workstation)
  return existsSync(folder)
    ? explained(folder, () => readdirSync(folder)).filter((file) => file.endsWith('.parkiet'))
    : []
}

/** Null while a drill runs. A finished drill's result is kept in its file, for the list of attempts. */
export function debriefAndKeep(venue: OpenVenue): Debrief | null {
  const situation = situationOf(venue, venue.now())
  if (!situation || situation.now < (situation.plan.briefing?.endsAt ?? 0)) return null
  const debrief = debriefOf(situation)
  if (debrief.drill) keepResult(venue.settings, debrief.result)
  return debrief
}

function summaryOf(settings: Settings): Omit<Attempt, 'file' | 'begunAt'> | undefined {
  const [plan, replay] = [planAt(settings, 0), replayOf(settings)]
  const title = plan?.briefing?.title ?? replay?.title ?? sentence(DEBRIEF_WORDS.free)
  const changes = replay?.changes ?? []
  const [sitting = null, result] = [sittingOf(settings), resultOf(settings)]
  const isSecret = sitting?.isExam && !result
  return (
    plan && { drill: plan.briefing?.id ?? null, title, changes, seed: isSecret ? null : plan.seed, sitting, result }
  )
}

/** The list of venues is worked out often, and a title never changes. */
const titles = new WeakMap<OpenVenue, Sentence | undefined>()

/** What is played in a rehearsal, by whom and since when; undefined unless it was begun on the Rehearsal screen. */
export function tellAttempt(venue: OpenVenue): Sentence | undefined {
  const { sitting } = invigilatorOf(venue)
  if (!sitting) return undefined
  if (!titles.has(venue)) titles.set(venue, summaryOf(venue.settings)?.title)
  const title = titles.get(venue)
  return title && joined([title, sitting.trainee ?? false, { time: startOfMinute(sitting.begunAt) }], ' · ')
}

function fromFile<Found>(path: string, read: (settings: Settings) => Found): Found | undefined {
  try {
    return explained(path, () => {
      const file = openForReading(path)
      try {
        return read(new Settings(file.db))
      } finally {
        file.close()
      }
    })
  } catch (error) {
    // A damaged file is no attempt, and must not hide the others.
    if (error instanceof Problem) return undefined
    throw error
  }
}

/** Oldest first. */
export function attemptsOf(workstation: Workstation): Attempt[] {
  return filesOf(workstation)
    .flatMap((file): Attempt[] => {
      const path = join(rehearsalsFolder(workstation), file)
      const open = workstation.venues.find(({ stored }) => !stored.cut && resolve(stored.path) === path)
      if (open && planAt(open.settings, 0)?.briefing && !resultOf(open.settings)) debriefAndKeep(open)
      const summary = open ? summaryOf(open.settings) : fromFile(path, summaryOf)
      const stats = statSync(path, { throwIfNoEntry: false })
      return summary && stats ? [{ file, begunAt: Math.floor(stats.birthtimeMs || stats.mtimeMs), ...summary }] : []
    })
    .toSorted((a, b) => a.begunAt - b.begunAt)
}

/** The rehearsal that the chair leaves is paused, so that it does not run on unwatched. An exam does run on. */
function switchTo(path: string, { venue, workstation }: Context): string {
  const next = workstation.open(path)
  const isLeft = next !== venue && venue.state.profile.mode === 'rehearsal' && !venue.fault
  if (isLeft && !invigilatorOf(venue).isInExam) invigilatorOf(venue).setSpeed(0)
  return next.id
}

/** Has `write` make a rehearsal's file, notes who sits it, and returns the id of the venue to switch to. */
export async function beginSitting(
  stem: string,
  entrant: Entrant,
  context: Context,
  write: (path: string) => Promise<void>,
): Promise<string> {
  const { workstation } = context
  const exam = workstation.venues.find((venue) => venue.speed > 0 && invigilatorOf(venue).isInExam)
  if (exam) throw new Problem(EXAM_RUNS, { trainee: invigilatorOf(exam).sitting?.trainee ?? '' })
  const sitting = newSitting(entrant, workstation.wallClock.now())
  const path = newVenuePath(rehearsalsFolder(workstation), stem)
  await write(path).catch((error: unknown) => {
    removeVenueFile(path)
    throw error
  })
  const id = switchTo(path, context)
  invigilatorOf(workstation.venue(id)).begin(sitting)
  return id
}

export const beginAttempt = (plan: Plan, context: Context, entrant: Entrant = {}): Promise<string> =>
  beginSitting(plan.briefing?.id ?? 'rehearsal', entrant, context, (path) => createRehearsal(path, plan))

export function reopenAttempt(file: string, context: Context): string {
  if (!filesOf(context.workstation).includes(file)) throw new Problem(GONE)
  const path = join(rehearsalsFolder(context.workstation), file)
  if (!maySeeLiveRecord(context) && fromFile(path, (settings) => holdsRealNames({ settings }))) throw signInFirst()
  return switchTo(path, context)
}

/** A page outlives a restart, and still names the drill or branch that it was in: that one is opened again. */
export function venueForDesk(workstation: Workstation, id: string): OpenVenue {
  if (workstation.venues.some((venue) => venue.id === id)) return workstation.venue(id)
  const files = filesOf(workstation).map((name) => join(rehearsalsFolder(workstation), name))
  const file = [workstation.firstRehearsalFile, ...files].find((path) => idOf(path) === id && existsSync(path))
  return file === undefined ? workstation.venue(id) : workstation.open(file)
}
