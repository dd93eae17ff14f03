import { printTerms } from '../commands/amendments.ts'
import { printGrosze } from '../money.ts'
import { printInstant, printTimeOfDay } from '../time.ts'

type NumberPrinter = (value: number) => string

const TIMES = ['at', 'since', 'until', 'deadline', 'start', 'end', 'time', 'dateTime']
const MONEY = ['price', 'prices', 'value', 'amount', 'reference', 'width', 'maxSpread', 'presence', 'money']

/** A number's field says how it is written: any `…At` is a time, any `…Price` is money. */
function printerFor(field: string): NumberPrinter | null {
  if (TIMES.includes(field) || field.endsWith('At')) return printInstant
  if (MONEY.includes(field) || field.endsWith('Price')) return printGrosze
  return field === 'untilTime' ? printTimeOfDay : null
}

const printers = new Map<string, NumberPrinter | null>()

function printField(field: string, value: unknown): unknown {
  if (typeof value === 'number') {
    let printer = printers.get(field)
    if (printer === undefined) printers.set(field, (printer = printerFor(field)))
    return printer ? printer(value) : value
  }
  // A publication's are left to `show.results`, which gives them in a scenario's terms.
  if (field === 'figures') return undefined
  if (typeof value !== 'object' || value === null) return value
  if (field === 'set') return printTerms(value)
  return Array.isArray(value) ? value.map((item) => printField(field, item)) : printFields(value)
}

/** A record as scenarios write it: times with their offset, money as text with two decimals. */
export function printFields(record: object): Record<string, unknown> {
  const printed: Record<string, unknown> = { ...record }
  for (const field in printed) printed[field] = printField(field, printed[field])
  return printed
}
