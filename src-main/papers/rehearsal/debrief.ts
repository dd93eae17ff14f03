import { debriefOf } from '#main/rehearsal/debrief/debrief.ts'
import { situationOf } from '#main/rehearsal/situation.ts'
import { playedRules } from '#main/rehearsal/training/record.ts'
import { sittingOf } from '#main/rehearsal/training/sitting.ts'
import { Problem } from '#shared/problem.ts'
import { tellRefusal } from '#shared/refusals/index.ts'
import {
  DEBRIEF_WORDS as TEXT,
  GRADES,
  isGraded,
  TIMELINE_KINDS,
  VERDICTS,
  type Debrief,
} from '#shared/rehearsal/debrief.ts'
import { lessonsOf } from '#shared/rehearsal/lessons.ts'
import { m } from '#shared/text/message.ts'
import { dateOf, type Instant } from '#shared/time.ts'
import type { PlayedRules } from '#shared/training/record.ts'
import type { Sitting } from '#shared/training/sitting.ts'
import { sittingFacts, TRAINING_WORDS } from '#shared/training/words.ts'
import type { RulebookId } from '#shared/vocabulary.ts'
import { column, facts, paragraph, signatures, table } from '../blocks.ts'
import type { Cell, Content } from '../document.ts'
import type { Paper } from '../paper.ts'
import { cited, together } from '../parts.ts'
import { WORDS } from '../words.ts'

const OWN = {
  about: m(
    'How a drill or a rehearsal went: each duty with its deadline, the mistakes, and what a good chair would have done.',
    'Przebieg ćwiczenia lub próby: każdy obowiązek z terminem, błędy i to, co zrobiłby dobry przewodniczący.',
  ),
  none: m(
    'Only a rehearsal with simulated members has a debrief.',
    'Omówienie ma tylko próba z symulowanymi członkami.',
  ),
  running: m('The drill runs until {end}; its debrief comes then.', 'Ćwiczenie trwa do {end}; omówienie będzie potem.'),
  period: m('Period', 'Czas'),
  what: m('What happened', 'Co się stało'),
  advice: m('Advice', 'Wskazówka'),
}

const basis = (lesson: { rule: string | null; rulebook: RulebookId | null; basis?: unknown }): Cell =>
  lesson.rule === null ? null : cited(lesson.rule, lesson.rulebook, lesson.basis)

function contentOf(debrief: Debrief, sitting: Sitting | null, rules: PlayedRules): Content {
  const { drill, seed, from, to, result, marks, refusals, timeline } = debrief
  const when = (at: Instant | null): Cell =>
    at === null ? null : dateOf(at) === dateOf(from) ? { time: at - (at % 1000) } : { dateTime: at - (at % 1000) }
  const lessons = lessonsOf(debrief)
  return {
    subtitle: drill?.title ?? TEXT.free,
    blocks: [
      facts(
        ...sittingFacts(sitting, rules),
        [TEXT.verdict, isGraded(debrief) ? GRADES[result.grade] : null],
        [TEXT.score, isGraded(debrief) ? `${result.score} / 100` : null],
        [TEXT.mistakes, result.mistakes],
        [OWN.period, together([{ dateTime: from }, when(to)], ' – ')],
        [TEXT.seed, seed],
      ),
      table(
        marks,
        [
          column(TEXT.duty, (mark) => mark.title),
          column(WORDS.basis, basis),
          column(TEXT.arose, (mark) => when(mark.aroseAt)),
          column(TEXT.due, (mark) => when(mark.dueAt)),
          column(TEXT.done, (mark) => when(mark.doneAt)),
          column(TEXT.verdict, (mark) => VERDICTS[mark.verdict]),
        ],
        { title: TEXT.duties, empty: TEXT.noDuties },
      ),
      paragraph(TEXT.standard, 'small'),
      lessons.length > 0 &&
        table(
          lessons,
          [
            column(WORDS.time, ({ at }) => when(at)),
            column(OWN.what, ({ slips }) => together(slips, '; ')),
            column(OWN.advice, ({ advice }) => advice),
            column(WORDS.basis, basis),
          ],
          { title: TEXT.lessons },
        ),
      refusals.length > 0 &&
        table(
          refusals,
          [
            column(WORDS.time, ({ at }) => when(at)),
            column(OWN.what, ({ command }) => command),
            column(WORDS.reason, ({ refusal }) => tellRefusal(refusal)),
            column(WORDS.basis, ({ refusal }) => basis(refusal)),
          ],
          { title: TEXT.refusals },
        ),
      timeline.length > 0 &&
        table(
          timeline,
          [
            column(WORDS.time, ({ at }) => when(at)),
            column(WORDS.kind, ({ kind }) => TIMELINE_KINDS[kind]),
            column(OWN.what, ({ text }) => text),
          ],
          { title: TEXT.timeline },
        ),
      signatures({ label: WORDS.chair, name: sitting?.trainee ?? undefined }, { label: TRAINING_WORDS.instructor }),
    ],
  }
}

export const debriefPaper: Paper = {
  name: 'debrief',
  title: TEXT.title,
  about: OWN.about,
  group: 'rehearsal',
  formats: ['pdf'],
  build(source) {
    const situation = situationOf(source, source.now ?? source.state.now)
    if (!situation) throw new Problem(OWN.none)
    const end = situation.plan.briefing?.endsAt ?? 0
    if (situation.now < end) throw new Problem(OWN.running, { end: { dateTime: end } })
    return contentOf(
      debriefOf(situation),
      sittingOf(source.settings) ?? null,
      playedRules(source.state, situation.plan),
    )
  },
}
