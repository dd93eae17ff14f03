import { RULEBOOKS } from '../rulebooks/index.ts'
import { joined } from '../story/phrases.ts'
import { m, type Message, type Sentence } from '../text/message.ts'
import { sentence } from '../text/translate.ts'
import { startOfMinute } from '../time.ts'
import type { PlayedRules } from './record.ts'
import type { Aids, Sitting } from './sitting.ts'
import { wasInterrupted, type DrillStanding, type Standing, type Status } from './standing.ts'

/** The words that the screens and the papers of training share. */
export const TRAINING_WORDS = {
  trainee: m('Trainee', 'Osoba szkolona'),
  instructor: m('Instructor', 'Instruktor'),
  drill: m('Drill', 'Ćwiczenie'),
  course: m('Course', 'Program'),
  playedOn: m('Date played', 'Data podejścia'),
  mode: m('Played as', 'Tryb'),
  venue: m('Rehearsed venue', 'Giełda w próbie'),
  record: m('Record', 'Zapis'),
  hash: m('The journal’s hash', 'Skrót dziennika'),
  exam: m('Exam', 'Egzamin'),
  aids: m('Aids used', 'Użyte pomoce'),
  rules: m('Rules in force', 'Obowiązujące zasady'),
  certificate: m('Certificate', 'Zaświadczenie'),
  sheet: m('Training sheet', 'Zestawienie szkoleń'),
  records: m('Training records', 'Zapisy szkoleń'),
  holdsUntil: m('Holds until', 'Ważne do'),
  passHolds: m(
    'A pass holds for {months, plural, one {# month} other {# months}}.',
    'Zaliczenie jest ważne przez {months, plural, one {# miesiąc} few {# miesiące} many {# miesięcy} other {# miesiąca}}.',
  ),
  whatCounts: m(
    'Only an exam that was passed, and not interrupted, counts.',
    'Liczy się tylko egzamin zaliczony i nieprzerwany.',
  ),
} satisfies Record<string, Message>

const TEXT = {
  practice: m('Practice', 'Trening'),
  interrupted: m('Exam, interrupted', 'Egzamin przerwany'),
  aids: m(
    'hints: {hints}, pauses: {pauses}, rewinds: {rewinds}',
    'podpowiedzi: {hints}, pauzy: {pauses}, cofnięcia: {rewinds}',
  ),
  unamended: m('Rulebooks {rulebooks}; on {date}, not amended', 'Regulaminy {rulebooks}; stan na {date}, bez zmian'),
  amended: m(
    'Rulebooks {rulebooks}; on {date}, as amended by: {resolutions}',
    'Regulaminy {rulebooks}; stan na {date}, ze zmianami: {resolutions}',
  ),
  trained: m('Trained until {until}', 'Przeszkolenie ważne do {until}'),
  partly: m('{held} of {all}', '{held} z {all}'),
}

const STATUSES: Record<Status, Message> = {
  holds: m('until {until}', 'do {until}'),
  ending: m('ends {until}', 'wygasa {until}'),
  lapsed: m('lapsed {until}', 'wygasło {until}'),
  failed: m('not passed', 'niezaliczone'),
  practised: m('practice only', 'tylko trening'),
  none: m('—', '—'),
}

export const tellMode = (sitting: Sitting): Sentence =>
  sentence(wasInterrupted(sitting) ? TEXT.interrupted : sitting.isExam ? TRAINING_WORDS.exam : TEXT.practice)

export const tellAids = (aids: Aids): Sentence => sentence(TEXT.aids, aids)

export const tellRules = ({ date, rulebooks, resolutions }: PlayedRules): Sentence =>
  sentence(resolutions.length > 0 ? TEXT.amended : TEXT.unamended, {
    date: { date },
    rulebooks: joined(rulebooks.map((id) => sentence(RULEBOOKS[id].shortName))),
    resolutions: joined(resolutions),
  })

export const tellStatus = ({ status, pass }: DrillStanding): Sentence =>
  sentence(STATUSES[status], pass ? { until: { date: pass.until } } : {})

export const tellStanding = ({ until, held, drills }: Standing): Sentence =>
  until ? sentence(TEXT.trained, { until: { date: until } }) : sentence(TEXT.partly, { held, all: drills.length })

/** What a debrief says of who played and how. A rehearsal saved without a sitting has only its rules. */
export function sittingFacts(sitting: Sitting | null, rules: PlayedRules): [label: Message, value: Sentence][] {
  const played: [Message, Sentence][] = sitting
    ? [
        [TRAINING_WORDS.trainee, joined([sitting.trainee ?? '—'])],
        [TRAINING_WORDS.playedOn, joined([{ dateTime: startOfMinute(sitting.begunAt) }])],
        [TRAINING_WORDS.mode, tellMode(sitting)],
        [TRAINING_WORDS.aids, tellAids(sitting.aids)],
      ]
    : []
  return [...played, [TRAINING_WORDS.rules, tellRules(rules)]]
}
