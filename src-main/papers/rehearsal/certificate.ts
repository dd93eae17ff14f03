import { DEBRIEF_WORDS, GRADES } from '#shared/rehearsal/debrief.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf, type IsoDate } from '#shared/time.ts'
import type { Course, TrainingRecord } from '#shared/training/record.ts'
import { tellAids, tellRules, TRAINING_WORDS as WORDS } from '#shared/training/words.ts'
import { bullets, column, facts, heading, paragraph, signatures, table } from '../blocks.ts'
import type { Block, Content } from '../document.ts'

const TEXT = {
  passedExam: m(
    'This certifies that {trainee} passed the exam “{drill}” for the chair of a session on {date}.',
    'Zaświadcza się, że {trainee} ma zaliczony w dniu {date} egzamin „{drill}” dla przewodniczącego sesji.',
  ),
  passedCourse: m(
    'This certifies that {trainee} has passed the exam in every drill of the course “{course}”. The certificate holds until {until}.',
    'Zaświadcza się, że {trainee} ma zaliczone egzaminy ze wszystkich ćwiczeń programu „{course}”. Zaświadczenie jest ważne do {until}.',
  ),
  exams: m('Exams', 'Egzaminy'),
  passedOn: m('Passed on', 'Zaliczono'),
  onTime: m('Duties done on time', 'Obowiązki wykonane w terminie'),
  standard: m(
    'An exam is played on a simulated market, with a drawn seed and without hints, pauses or rewinds. To pass, every duty must be done in time, with no mistake. Each record named here has been checked by replaying its file, and can be checked again among Parkiet’s training records.',
    'Egzamin odbywa się na symulowanym rynku, z wylosowanym ziarnem, bez podpowiedzi, pauz i cofania. Aby go zaliczyć, trzeba wykonać każdy obowiązek w terminie i nie popełnić błędu. Każdy wymieniony tu zapis sprawdzono, odtwarzając jego plik; można to powtórzyć w zapisach szkoleń w Parkiecie.',
  ),
}

const ending = (trainee: string): Block[] => [
  paragraph(TEXT.standard, 'small'),
  signatures({ label: WORDS.trainee, name: trainee }, { label: WORDS.instructor }),
]

export function examCertificate(record: TrainingRecord): Content {
  const { trainee, drill, result } = record
  return {
    subtitle: trainee,
    blocks: [
      paragraph(
        sentence(TEXT.passedExam, { trainee, drill: drill.title, date: { date: dateOf(record.endedAt) } }),
        'strong',
      ),
      facts(
        [DEBRIEF_WORDS.verdict, GRADES[result.grade]],
        [DEBRIEF_WORDS.score, `${result.score} / 100`],
        [TEXT.onTime, result.onTime],
        [WORDS.aids, tellAids(record.aids)],
        [DEBRIEF_WORDS.seed, record.seed],
        [WORDS.venue, record.venue],
        [WORDS.rules, tellRules(record.rules)],
        [WORDS.record, record.id],
        [WORDS.hash, record.end.hash.slice(0, 32)],
      ),
      ...ending(trainee),
    ],
  }
}

export function courseCertificate(
  course: Course,
  trainee: string,
  passes: { record: TrainingRecord; until: IsoDate }[],
  until: IsoDate,
): Content {
  const rules = new Map(passes.map(({ record }) => tellRules(record.rules)).map((told) => [told.finished.en, told]))
  return {
    subtitle: trainee,
    blocks: [
      paragraph(sentence(TEXT.passedCourse, { trainee, course: course.name, until: { date: until } }), 'strong'),
      table(
        passes,
        [
          column(WORDS.drill, ({ record }) => record.drill.title),
          column(WORDS.venue, ({ record }) => record.venue),
          column(TEXT.passedOn, ({ record }) => ({ date: dateOf(record.endedAt) })),
          column(WORDS.holdsUntil, (pass) => ({ date: pass.until })),
          column(DEBRIEF_WORDS.seed, ({ record }) => record.seed),
          column(WORDS.record, ({ record }) => record.id.slice(0, 8)),
        ],
        { title: TEXT.exams },
      ),
      paragraph(sentence(WORDS.passHolds, { months: course.months })),
      heading(WORDS.rules),
      bullets(...rules.values()),
      ...ending(trainee),
    ],
  }
}
