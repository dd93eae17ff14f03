import { percent } from '#shared/commands/fields.ts'
import { printGrosze, readGrosze, type Amount } from '#shared/money.ts'
import { isDate, readTimeOfDay, type IsoDate } from '#shared/time.ts'
import type { Unit } from '#shared/vocabulary.ts'

// What people type into a field, read as a command takes it. Whatever could mean two things is null, never a guess.

/** Spaces may part thousands, but `25 40` is a slip and not 2540. */
const withoutGroupSpaces = (text: string): string =>
  text.trim().replace(/^\d{1,3}(?:\s\d{3})+(?!\d)/, (whole) => whole.replaceAll(/\s/g, ''))

/** `1 234,56`, `1234.56`, `1.234,56` or `1,234.56`, with or without the currency. */
export function readTypedAmount(text: string): Amount | null {
  const bare = withoutGroupSpaces(text.replace(/(?:zł|pln)\s*$/i, ''))
  const isGrouped = /^\d{1,3}(?:(?:\.\d{3})+,|(?:,\d{3})+\.)\d{1,2}$/.test(bare)
  const decimal = (isGrouped ? bare.replaceAll(/[.,](?=\d{3})/g, '') : bare).replace(',', '.')
  const grosze = readGrosze(decimal)
  return grosze !== null && Number.isSafeInteger(grosze) ? printGrosze(grosze) : null
}

export function readTypedPercent(text: string): Amount | null {
  const amount = readTypedAmount(text.replace(/%\s*$/, ''))
  return percent.safeParse(amount).success ? amount : null
}

/** Why a figure could not be read, where that is not the way in which it is written. */
export function faultOfFigure(text: string): 'negative' | 'huge' | null {
  if (/^\s*[-−–]\s*\d/.test(text)) return 'negative'
  return /^\d{14}/.test(withoutGroupSpaces(text)) ? 'huge' : null
}

export function readTypedInteger(text: string): number | null {
  const digits = withoutGroupSpaces(text)
  return /^\d{1,15}$/.test(digits) ? Number(digits) : null
}

/**
 * A bare number is rights or contracts. With the instrument's unit after it, `1,5 MWh`, it is turned into rights.
 * Until the instrument is known either unit will do, since each is 1 000 rights.
 */
export function readTypedQuantity(text: string, unit: Unit | undefined): number | null {
  const [, whole, fraction = '', typedUnit] =
    /^(\d{1,12})(?:[.,](\d{1,3}))?\s*(mwh|toe)$/i.exec(withoutGroupSpaces(text)) ?? []
  if (typedUnit === undefined) return readTypedInteger(text)
  return typedUnit.toLowerCase() === (unit ?? typedUnit).toLowerCase()
    ? Number(whole) * 1000 + Number(fraction.padEnd(3, '0'))
    : null
}

/** `13.06.2017`, `13-6-2017`, `13062017` or `2017-06-13`; `13.06` falls in the given year. */
export function readTypedDate(text: string, year: string): IsoDate | null {
  const typed = text.trim()
  if (isDate(typed)) return typed
  const [, day = '', month = '', typedYear = year] =
    /^(\d{1,2})[./-](\d{1,2})(?:[./-](\d{4})?)?$/.exec(typed) ?? /^(\d\d)(\d\d)(\d{4})$/.exec(typed) ?? []
  const date = `${typedYear}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
  return isDate(date) ? date : null
}

/** `9:30`, `09.30`, `930` or `09:30:15`, as `09:30[:15]`. */
export function readTypedTime(text: string): string | null {
  const typed = text.trim()
  const [, hours = '', minutes = '', seconds] =
    /^(\d{1,2})[:.,](\d\d)(?:[:.,](\d\d))?$/.exec(typed) ??
    /^(\d{1,2})(\d\d)$/.exec(typed) ??
    /^(\d\d)(\d\d)(\d\d)$/.exec(typed) ??
    []
  const time = `${hours.padStart(2, '0')}:${minutes}${seconds ? `:${seconds}` : ''}`
  return readTimeOfDay(time) === null ? null : time
}
