import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { isDate, readTimeOfDay, type IsoDate } from '#shared/time.ts'
import { excerpt, folded, isoMoment, textOf, withoutZeroSeconds, type Cell } from '../tables/sheet.ts'

/** `time` is as a scenario writes it, with its offset if the cell had one. */
export interface CellDateTime {
  date: IsoDate | null
  time: string | null
}

const NOT_A_MOMENT = m(
  '“{text}” is not a date or a time; write 13.06.2017, 2017-06-13 or 10:15',
  '„{text}” nie jest datą ani godziną; wpisz 13.06.2017, 2017-06-13 albo 10:15',
)
const NO_SUCH_MOMENT = m('there is no such date or time as “{text}”', 'nie ma takiej daty lub godziny: „{text}”')
const DAY_OR_MONTH = m(
  '“{text}” is ambiguous: the day or the month may come first; write it as 13.06.2017 or 2017-06-13',
  'zapis „{text}” jest niejednoznaczny: pierwszy może być dzień albo miesiąc; wpisz datę jak 13.06.2017 albo 2017-06-13',
)

const TIME =
  /(?:^|[\sT,]+)(?:godz\.? ?)?(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?([ap]m)? ?(Z|UTC|[+-]\d\d:?\d\d)?$/i
const YEAR_FIRST = /^(\d{4})([-./]?)(\d\d|(?<=\D)\d)\2(\d\d|(?<=\D)\d)$/
const YEAR_LAST = /^(\d{1,2})([-./])(\d{1,2})\2(\d{4})$/
const MONTH_NAMED = /^(\d{1,2}) ([a-z]{3})[a-z]* (\d{4})$/
const MONTH_NAMED_FIRST = /^([a-z]{3})[a-z]* (\d{1,2}) (\d{4})$/
const MONTHS = 'sty lut mar kwi maj cze lip sie wrz paz lis gru jan feb mar apr may jun jul aug sep oct nov dec'.split(
  ' ',
)

const two = (digits: string | number = ''): string => String(digits).padStart(2, '0')

function dateIn(text: string): string | null {
  const first = YEAR_FIRST.exec(text)
  if (first) return `${first[1]}-${two(first[3])}-${two(first[4])}`
  const [, day, mark, month, year] = YEAR_LAST.exec(text) ?? []
  if (year !== undefined) {
    // Only slashes are also used with the month first.
    if (mark === '/' && Number(month) > 12) return `${year}-${two(day)}-${two(month)}`
    if (mark === '/' && Number(day) <= 12 && Number(day) !== Number(month)) throw new Problem(DAY_OR_MONTH, { text })
    return `${year}-${two(month)}-${two(day)}`
  }
  const named = MONTH_NAMED.exec(folded(text).replace(MONTH_NAMED_FIRST, '$2 $1 $3'))
  const index = MONTHS.indexOf(named?.[2] ?? '')
  return named && index >= 0 ? `${named[3]}-${two((index % 12) + 1)}-${two(named[1])}` : null
}

function timeIn([, hours, minutes, seconds = '00', fraction = '', half]: RegExpExecArray): string {
  const hour = half && Number(hours) <= 12 ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : hours
  return withoutZeroSeconds(`${two(hour)}:${minutes}:${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}`)
}

/** A spreadsheet's date that lost its format is a number of days: 36 526 is the year 2000, 73 051 the year 2100. */
function asMoment(cell: Cell): Cell {
  if (typeof cell === 'string' && /^\d{5}(?:[.,]\d+)?$/.test(cell)) {
    // Saved as text, it has too few digits for milliseconds.
    return asMoment({ type: 'number', value: Math.round(Number(cell.replace(',', '.')) * 86_400) / 86_400, text: cell })
  }
  if (typeof cell === 'string' && /:\d\d\.\d{10,}$/.test(cell)) return isoMoment(cell)
  if (typeof cell !== 'object' || cell.type !== 'number') return cell
  const plausible = (cell.value > 0 && cell.value < 1) || (cell.value >= 36_526 && cell.value < 73_051)
  return plausible ? { type: 'moment', days: cell.value } : cell
}

export function readMoment(cell: Cell): CellDateTime {
  const text = excerpt(textOf(asMoment(cell)))
  const written = text.replace(/\s+/g, ' ').replace(/(^| )(\d{1,2})\.(\d\d)$/, '$1$2:$3')
  const clock = TIME.exec(written)
  const calendar = written.slice(0, clock?.index).replace(/ ?r(?:\.|oku)?$/, '')
  const date = calendar === '' ? null : dateIn(calendar)
  const zone = clock?.[6]?.toUpperCase().replace('UTC', 'Z') ?? ''
  if (date === null && (calendar !== '' || !clock || zone)) throw new Problem(NOT_A_MOMENT, { text })
  const time = clock && timeIn(clock)
  const exists = (date === null || isDate(date)) && (time === null || readTimeOfDay(time) !== null)
  if (!exists || !/^(?:Z|[+-][01]\d:?[0-5]\d)?$/.test(zone)) throw new Problem(NO_SUCH_MOMENT, { text })
  return { date, time: time && time + zone }
}
