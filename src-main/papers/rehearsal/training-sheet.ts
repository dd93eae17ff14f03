import { DEBRIEF_WORDS, GRADES } from '#shared/rehearsal/debrief.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { startOfMinute, type IsoDate } from '#shared/time.ts'
import type { Course, ListedRecord } from '#shared/training/record.ts'
import type { Standing } from '#shared/training/standing.ts'
import { tellMode, tellRules, tellStanding, tellStatus, TRAINING_WORDS as WORDS } from '#shared/training/words.ts'
import { column, paragraph, signatures, table } from '../blocks.ts'
import type { Content, Table } from '../document.ts'
import { together } from '../parts.ts'

const TEXT = {
  people: m('People by drills', 'Osoby i ćwiczenia'),
  part: m('Drills {from}–{to} of {all}', 'Ćwiczenia {from}–{to} z {all}'),
  nobody: m('Nobody has a record yet.', 'Nikt nie ma jeszcze zapisu.'),
  hints: m('Hints', 'Podpowiedzi'),
  pauses: m('Pauses', 'Pauzy'),
  rewinds: m('Rewinds', 'Cofnięcia'),
  remark: m('Does not count, because', 'Nie liczy się, ponieważ'),
}

/** As many as fit across a page. */
const DRILLS_PER_TABLE = 5

function peopleByDrills(
  { drills }: Course,
  standings: Standing[],
  [from, to]: [number, number],
  options: Pick<Table, 'title' | 'only'>,
): Table {
  return table(
    standings,
    [
      column(WORDS.trainee, ({ trainee }) => trainee),
      column(WORDS.course, tellStanding),
      ...drills.slice(from, to).map(({ title }, index) =>
        column(title, (standing: Standing) => {
          const drill = standing.drills[from + index]
          return drill ? tellStatus(drill) : null
        }),
      ),
    ],
    { ...options, empty: TEXT.nobody },
  )
}

/** A workbook also lists every record of the course's drills. */
export function trainingSheet(course: Course, standings: Standing[], records: ListedRecord[], today: IsoDate): Content {
  const all = course.drills.length
  const length = Math.ceil(all / DRILLS_PER_TABLE)
  const pages = Array.from({ length }, (_, index) => {
    const [from, to] = [Math.ceil((index * all) / length), Math.ceil(((index + 1) * all) / length)]
    const title = all > DRILLS_PER_TABLE ? sentence(TEXT.part, { from: from + 1, to, all }) : undefined
    return peopleByDrills(course, standings, [from, to], { title, only: 'pages' })
  })
  return {
    subtitle: together([course.name, { date: today }]),
    landscape: true,
    blocks: [
      paragraph(together([WORDS.whatCounts, sentence(WORDS.passHolds, { months: course.months })], ' ')),
      ...pages,
      peopleByDrills(course, standings, [0, all], { title: TEXT.people, only: 'sheets' }),
      table(
        records.filter(({ drill }) => course.drills.some(({ id }) => id === drill.id)),
        [
          column(WORDS.playedOn, ({ begunAt }) => ({ dateTime: startOfMinute(begunAt) })),
          column(WORDS.trainee, ({ trainee }) => trainee),
          column(WORDS.drill, ({ drill }) => drill.title),
          column(WORDS.mode, tellMode),
          column(DEBRIEF_WORDS.verdict, ({ result }) => GRADES[result.grade]),
          column(DEBRIEF_WORDS.score, ({ result }) => result.score),
          column(DEBRIEF_WORDS.seed, ({ seed }) => seed),
          column(TEXT.hints, ({ aids }) => aids.hints),
          column(TEXT.pauses, ({ aids }) => aids.pauses),
          column(TEXT.rewinds, ({ aids }) => aids.rewinds),
          column(WORDS.rules, ({ rules }) => tellRules(rules)),
          column(TEXT.remark, ({ strike, check }) => strike?.reason ?? check?.fault ?? null),
          column(WORDS.record, ({ id }) => id),
        ],
        { title: WORDS.records, only: 'sheets' },
      ),
      signatures({ label: WORDS.instructor }),
    ],
  }
}
