import type { Debrief, Mark, TimelineEntry, Result, Verdict } from '#shared/rehearsal/debrief.ts'
import { tellCommand } from '#shared/story/index.ts'
import { joined } from '#shared/story/phrases.ts'
import type { Sentence } from '#shared/text/message.ts'
import { HOUR } from '#shared/time.ts'
import { partsOf } from '../sent-commands.ts'
import type { Script, Situation } from '../world/script.ts'
import { scriptOf } from '../world/world.ts'
import { isJudged, judgedUntil, marksOf } from './marks.ts'
import { unwarranted } from './unwarranted.ts'

/** A duty on time is worth one point and a late one half; a mistake weighs as much as a missed duty. */
function resultOf(marks: Mark[], mistakes: number): Result {
  const count = (wanted: Verdict): number => marks.filter(({ verdict }) => verdict === wanted).length
  const [onTime, late, missed] = [count('on-time'), count('late'), count('missed')]
  const judged = onTime + late + missed + mistakes
  const score = judged === 0 ? 100 : Math.floor((100 * (onTime + late / 2)) / judged)
  return {
    grade: missed + mistakes > 0 ? 'failed' : late > 0 ? 'late' : 'passed',
    score,
    onTime,
    late,
    missed,
    mistakes,
  }
}

const MOST_PARTS_TOLD = 4

/** A batch is told by the kinds of command in it. */
function tellSent(command: unknown): Sentence {
  const kinds = Map.groupBy(partsOf(command), ({ cmd }) => cmd)
  const told = [...kinds.values()].slice(0, MOST_PARTS_TOLD).map(([first]) => tellCommand(first))
  return told.length > 0 ? joined(told, '; ') : tellCommand(command)
}

/** The fax machine's doing, which the letter's own line tells. */
const isFaxArriving = (command: unknown): boolean =>
  partsOf(command).some((part) => part.cmd === 'tray.add' && part.source === 'drill')

function timelineOf(situation: Situation, { letters, calls }: Script): TimelineEntry[] {
  return [
    ...letters.map(({ at, via, from, subject }): TimelineEntry => ({
      at,
      kind: via,
      text: joined([from, subject], ': '),
    })),
    ...calls.map(({ at, to, about }): TimelineEntry => ({ at, kind: 'call', text: joined([to, about], ': ') })),
    ...situation
      .sentCommands()
      .filter(({ command }) => !isFaxArriving(command))
      .map(({ at, command, refusal }): TimelineEntry => ({
        at,
        kind: refusal ? 'refused' : 'command',
        text: tellSent(command),
      })),
  ].toSorted((a, b) => a.at - b.at)
}

export function debriefOf(situation: Situation): Debrief {
  const { briefing, seed, startsAt } = situation.plan
  const script = scriptOf(situation)
  const to = judgedUntil(situation)
  const isInTime = ({ at }: { at: number }): boolean => isJudged(situation, at)
  const marks = marksOf(situation, script)
  const mistakes = [...script.mistakes, ...unwarranted(situation, script)]
    .filter(isInTime)
    .toSorted((a, b) => a.at - b.at)
  return {
    drill: briefing && { id: briefing.id, title: briefing.title },
    seed,
    from: startsAt,
    to,
    result: resultOf(marks, mistakes.length),
    marks,
    mistakes,
    refusals: situation
      .sentCommands()
      .filter(isInTime)
      .flatMap(({ at, command, refusal }) => (refusal ? [{ at, command: tellSent(command), refusal }] : [])),
    timeline: timelineOf(situation, script).filter(isInTime),
  }
}

/** The undone duty that is due soonest. */
export function hintOf(situation: Situation): Mark | undefined {
  return marksOf(situation, scriptOf(situation))
    .filter(({ doneAt, verdict }) => doneAt === null && verdict !== 'others')
    .toSorted((a, b) => urgencyOf(a, situation) - urgencyOf(b, situation))[0]
}

/** What is long overdue has usually been overtaken, and should not hide what can still be done. */
const urgencyOf = ({ dueAt }: Mark, { now }: Situation): number => Math.abs((dueAt ?? now + HOUR) - now)
