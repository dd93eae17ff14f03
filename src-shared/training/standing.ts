import { addDays, addMonths, dateOf, type IsoDate } from '../time.ts'
import type { Course, ListedRecord } from './record.ts'
import { tidyName, type Sitting } from './sitting.ts'

/** A pass this near its end is due for renewal. */
const WARNING_DAYS = 30

/** One person, however the name's capitals and spaces were typed. */
export const personKey = (name: string): string => tidyName(name).toLocaleLowerCase('pl')

/** An exam's clock stands only if Parkiet was closed during it. */
export const wasInterrupted = ({ isExam, aids }: Sitting): boolean => isExam && aids.pauses > 0

const counts = ({ strike, check }: ListedRecord): boolean => !strike && !check?.fault
export const isPassedExam = (record: ListedRecord): boolean =>
  counts(record) && record.isExam && !wasInterrupted(record) && record.result.grade === 'passed'

export type Status = 'holds' | 'ending' | 'lapsed' | 'failed' | 'practised' | 'none'

export interface DrillStanding {
  drill: Course['drills'][number]
  status: Status
  /** The latest passed exam, and the last day on which it holds. */
  pass: { record: ListedRecord; until: IsoDate } | null
}

export interface Standing {
  trainee: string
  /** In the course's order. */
  drills: DrillStanding[]
  /** How many of the drills have a pass that holds. */
  held: number
  /** The first of their last days; null unless they all hold. */
  until: IsoDate | null
}

function drillStanding(
  drill: DrillStanding['drill'],
  records: ListedRecord[],
  months: number,
  today: IsoDate,
): DrillStanding {
  const played = records.filter((one) => one.drill.id === drill.id)
  // A computer whose date was wrong must not give a pass that has not been earned yet.
  const record = played.findLast((one) => isPassedExam(one) && dateOf(one.endedAt) <= today)
  if (!record) {
    const hasFailed = played.some((one) => one.isExam && !isPassedExam(one))
    return {
      drill,
      pass: null,
      status: hasFailed ? 'failed' : played.some(({ isExam }) => !isExam) ? 'practised' : 'none',
    }
  }
  const until = addMonths(dateOf(record.endedAt), months)
  const status = until < today ? 'lapsed' : until <= addDays(today, WARNING_DAYS) ? 'ending' : 'holds'
  return { drill, pass: { record, until }, status }
}

/** Everybody who has a record that counts, by name. `records` are oldest first. */
export function standingsIn({ drills, months }: Course, records: readonly ListedRecord[], today: IsoDate): Standing[] {
  const people = Map.groupBy(records.filter(counts), ({ trainee }) => personKey(trainee))
  return [...people.values()]
    .map((own): Standing => {
      const each = drills.map((drill) => drillStanding(drill, own, months, today))
      const ends = each.flatMap(({ pass }) => (pass && pass.until >= today ? pass.until : [])).toSorted()
      const until = ends.length === each.length ? (ends[0] ?? null) : null
      return { trainee: own.at(-1)?.trainee ?? '', drills: each, held: ends.length, until }
    })
    .toSorted((a, b) => a.trainee.localeCompare(b.trainee, 'pl'))
}
