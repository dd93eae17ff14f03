import type { VenueEvent } from '#shared/events/index.ts'
import type { Results } from '#shared/records/trading.ts'
import type { Listing } from '#shared/records/venue.ts'
import { tellScenarioRefusal, type Refusal } from '#shared/refusals/index.ts'
import { citation } from '#shared/rules/citations.ts'
import { isBookkeeping, tellCommand, tellEvent, unitsOf } from '#shared/story/index.ts'
import { formatClock, formatDate } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { dateOf, type Instant, type IsoDate } from '#shared/time.ts'
import { tellResult } from './story-queries.ts'
import { resultsTable } from './story-tables.ts'
import type { Terminal } from './terminal.ts'

const TEXT = {
  refused: m('REFUSED, line {line}: {command}. {why}{basis}', 'ODMOWA, wiersz {line}: {command}. {why}{basis}'),
  results: m('Results of {date}', 'Wyniki z {date}'),
  totals: m(
    'Commands: {commands}, of which refused: {refused}. Trades: {trades}.',
    'Polecenia: {commands}, w tym odrzucone: {refused}. Transakcje: {trades}.',
  ),
}
const INDENT = ' '.repeat('00:00:00  '.length)

/** One line of a scenario, and what came of it. */
export interface ScenarioStep {
  line: number
  /** The venue's time after it. */
  at: Instant
  command: unknown
  /** What the clock brought, then the command's own. */
  events: readonly VenueEvent[]
  refusal?: Refusal | null
  /** A query's, as `--json` prints it. */
  result?: unknown
}

export interface Story {
  tell(step: ScenarioStep): void
  /** Ends with the results of each date on which something was traded. */
  finish(resultsOf: (instrument: string, date: IsoDate) => Results): void
}

/** A line break or an escape sequence in someone's text must not pass for our own output. */
const printable = (text: string): string => text.replaceAll(/\p{Cc}+/gu, ' ')

/** Tells a run in words and tables. `listed` are the instruments that the venue had before it. */
export function openStory(terminal: Terminal, listed: Iterable<Listing> = []): Story {
  const { language, t } = terminal
  const listings = [...listed]
  let unitOf = unitsOf(listings)
  let today: IsoDate | null = null
  const traded = new Map<IsoDate, Set<string>>()
  const totals = { commands: 0, refused: 0, trades: 0 }

  function say(at: Instant, text: string): void {
    if (dateOf(at) !== today) {
      if (today !== null) terminal.print('')
      terminal.print(formatDate((today = dateOf(at))))
    }
    terminal.print(`${formatClock(at)}  ${printable(text)}`)
  }

  function tellOne(event: VenueEvent): void {
    if (event.type === 'instrument.listed') {
      listings.push(event.listing)
      unitOf = unitsOf(listings)
    } else if (event.type === 'trade') {
      totals.trades += 1
      traded.set(event.date, (traded.get(event.date) ?? new Set<string>()).add(event.instrument))
    }
    if (!isBookkeeping(event) && event.type !== 'day.began') say(event.at, t(tellEvent(event, unitOf)))
  }

  function tellRefused({ line, at, command }: ScenarioStep, refusal: Refusal): void {
    totals.refused += 1
    const { rule, rulebook } = refusal
    const basis = rule ? ` [${[rule, citation(rule, rulebook, language)].filter(Boolean).join(', ')}]` : ''
    say(at, t(TEXT.refused, { line, command: tellCommand(command), why: tellScenarioRefusal(refusal), basis }))
  }

  return {
    tell(step) {
      totals.commands += 1
      step.events.forEach(tellOne)
      if (step.refusal) return tellRefused(step, step.refusal)
      if (step.result === undefined || step.result === null) return
      say(step.at, `${t(tellCommand(step.command))}:`)
      for (const line of tellResult(language, step.command, step.result, unitOf))
        terminal.print(INDENT + printable(line))
    },

    finish(resultsOf) {
      for (const [date, instruments] of [...traded].toSorted(([a], [b]) => a.localeCompare(b))) {
        const rows = [...instruments].map((code) => ({
          instrument: code,
          unit: unitOf(code),
          results: resultsOf(code, date),
        }))
        const lines = ['', t(TEXT.results, { date: { date } }), ...resultsTable(language, rows)]
        for (const line of lines) terminal.print(printable(line))
      }
      terminal.print('')
      terminal.print(t(TEXT.totals, totals))
    },
  }
}
