import { printGrosze } from '#shared/money.ts'
import type { Language } from '#shared/text/message.ts'
import { dateOf, printTimeOfDay, timeOfDayOf, type Instant, type IsoDate } from '#shared/time.ts'
import type { Cell } from '../document.ts'
import { show } from './text.ts'

/** A cell as a sheet holds it. Numbers are exact decimal text, and times are Warsaw's wall clock. */
export type SheetValue =
  | { kind: 'empty' }
  | { kind: 'text'; text: string }
  | { kind: 'number'; decimal: string; pattern: string }
  | { kind: 'moment'; date: IsoDate; time: string; shown: 'date' | 'time' | 'both' | 'exact' }

const number = (decimal: string, pattern: string): SheetValue => ({ kind: 'number', decimal, pattern })

const moment = (instant: Instant, shown: 'time' | 'both' | 'exact'): SheetValue => ({
  kind: 'moment',
  date: dateOf(instant),
  time: printTimeOfDay(timeOfDayOf(instant)).slice(0, shown === 'exact' ? 12 : 8),
  shown,
})

function thousandths(count: number): string {
  const digits = String(Math.abs(count)).padStart(4, '0')
  return `${count < 0 ? '-' : ''}${digits.slice(0, -3)}.${digits.slice(-3)}`
}

export function sheetValue(language: Language, cell: Cell): SheetValue {
  if (cell === null || cell === '') return { kind: 'empty' }
  if (typeof cell === 'number') return number(String(cell), Number.isInteger(cell) ? '#,##0' : 'General')
  if (typeof cell === 'object') {
    if ('money' in cell)
      return number(typeof cell.money === 'string' ? cell.money : printGrosze(cell.money), '#,##0.00')
    if ('volume' in cell) return number(thousandths(cell.volume), '#,##0.000')
    if ('serial' in cell) return number(String(cell.serial), '0')
    if ('percent' in cell) return number(cell.percent.toFixed(2), '0.00"%"')
    if ('date' in cell) return { kind: 'moment', date: cell.date, time: '00:00:00', shown: 'date' }
    if ('time' in cell) return moment(cell.time, 'time')
    if ('clock' in cell) return moment(cell.clock, 'time')
    if ('dateTime' in cell) return moment(cell.dateTime, 'both')
    if ('timestamp' in cell) return moment(cell.timestamp, 'exact')
  }
  return { kind: 'text', text: show(language, cell) }
}
