import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { dictionary, type CellReader } from '../imports/cells.ts'
import { excerpt, folded, textOf } from '../tables/sheet.ts'

/** An `outcome` is the market's doing, and is not sent. */
const LOG_EVENTS = ['place', 'activate', 'modify', 'suspend', 'cancel', 'outcome'] as const
export type LogEvent = (typeof LOG_EVENTS)[number]

const NOT_AN_EVENT = m(
  '“{text}” does not say what happened to the order; write new, changed or cancelled',
  '„{text}” nie mówi, co stało się ze zleceniem; wpisz: nowe, zmiana albo anulowanie',
)

const SPELLINGS: Record<LogEvent, string> = {
  place:
    'n, new, placed, add, added, insert, entry, entered, submit, submitted, created, nowe, nowy, nowa, złożenie, złożone, dodanie, wprowadzenie',
  activate: 'activated, aktywacja, aktywowane',
  modify:
    'm, modified, modification, change, changed, amend, amended, replace, replaced, update, updated, modyfikacja, zmodyfikowane, zmiana, zmienione',
  suspend: 'suspended, zawieszenie, zawieszone',
  cancel:
    'cancelled, canceled, cancellation, delete, deleted, withdraw, withdrawn, anulowanie, anulowane, anulata, anulacja, wycofanie, wycofane, usunięcie',
  outcome:
    'executed, execution, trade, traded, fill, filled, partial fill, partially filled, triggered, expired, killed, removed, refused, rejected, trade cancelled, realizacja, zrealizowane, transakcja, spełnienie warunku, wygasłe, wygaśnięcie, niezrealizowane, usunięte, odrzucenie, odrzucone, anulowanie transakcji',
}
const EVENT_WORDS = dictionary(LOG_EVENTS, (event) => SPELLINGS[event].split(', '))

export const logEvent: CellReader<LogEvent> = (cell) => {
  const known = EVENT_WORDS.get(folded(textOf(cell).slice(0, 100)).replace(/^order | (?:order|zleceni[ae])$/, ''))
  if (known) return known
  throw new Problem(NOT_AN_EVENT, { text: excerpt(textOf(cell)) })
}
