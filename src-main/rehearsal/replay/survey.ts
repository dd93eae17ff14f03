import { contractCode } from '#main/engine/futures/series.ts'
import type { LogRow, OrderLog } from '#main/files/order-log/read-log.ts'
import type { VenueReader } from '#main/store/venue-reader.ts'
import { rulesOn } from '#shared/amendments/in-force.ts'
import { usualRulebook } from '#shared/amendments/usual-rulebook.ts'
import type { LoggedInstrument, LogSummary } from '#shared/api/replay.ts'
import { readGrosze, type Grosze } from '#shared/money.ts'
import type { RuleChange } from '#shared/records/amendments.ts'
import { MONTHS_IN } from '#shared/records/contracts.ts'
import { RULEBOOKS } from '#shared/rulebooks/index.ts'
import { dateOf, type IsoDate } from '#shared/time.ts'
import { RULEBOOK_IDS, TENORS, type RulebookId, type Tenor } from '#shared/vocabulary.ts'

/** So many of a contract's first prices give its reference price. */
const FIRST_PRICES = 15

export const placedIn = (rows: readonly LogRow[]): Extract<LogRow['command'], { cmd: 'order.place' }>[] =>
  rows.flatMap(({ command }) => (command.cmd === 'order.place' ? [command] : []))

/** What a futures contract's code says of it; undefined for any other code. */
export function contractNamed(code: string): { tenor: Tenor; delivery: IsoDate } | undefined {
  return TENORS.flatMap((tenor) =>
    Array.from({ length: 12 / MONTHS_IN[tenor] }, (_, period) => ({
      tenor,
      delivery: `20${code.slice(-2)}-${String(period * MONTHS_IN[tenor] + 1).padStart(2, '0')}-01`,
    })),
  ).find(({ tenor, delivery }) => /\d\d$/.test(code) && contractCode(tenor, delivery) === code)
}

/** The one that names the code comes before one that takes any. */
function rulebooksFor(code: string, amendments: readonly RuleChange[], date: IsoDate): RulebookId[] {
  const product = contractNamed(code) ? 'futures' : 'certificates'
  const usual = usualRulebook(rulesOn(amendments, date), code)
  const others = RULEBOOK_IDS.filter(
    (id) => id !== usual && RULEBOOKS[id].product === product && !RULEBOOKS[id].ownCodes,
  )
  return usual ? [usual, ...others] : others
}

function middleOf(prices: Grosze[]): Grosze | null {
  return prices.toSorted((a, b) => a - b)[Math.floor(prices.length / 2)] ?? null
}

export function instrumentsIn(rows: readonly LogRow[], amendments: readonly RuleChange[]): LoggedInstrument[] {
  const date = dateOf(rows[0]?.at ?? 0)
  return [...Map.groupBy(placedIn(rows), ({ instrument }) => instrument)].map(([code, orders]) => {
    const prices = orders.values().flatMap(({ price }) => [readGrosze(price ?? '')].filter((read) => read !== null))
    return {
      code,
      orders: orders.length,
      rulebooks: rulebooksFor(code, amendments, date),
      reference: contractNamed(code) ? middleOf(prices.take(FIRST_PRICES).toArray()) : null,
    }
  })
}

function kinship({ journal, state }: VenueReader, [first, last]: (LogRow | undefined)[]): LogSummary['journal'] {
  if (!first || !last) return 'none'
  if (dateOf(first.at) < dateOf(journal.row(1)?.at ?? Infinity) || dateOf(last.at) > state.today) return 'none'
  return [first, last].every(({ entry, at }) => journal.row(entry)?.at === at) ? 'own-export' : 'same-days'
}

/** What a log holds, and what of it a venue does not know. */
export function surveyOf(log: OrderLog, venue: VenueReader): LogSummary {
  const { rows, wrong, faults, ignoredColumns } = log
  const { members, instruments, amendments } = venue.state
  const [first, last] = [rows[0], rows.at(-1)]
  const placed = placedIn(rows)
  const cancelled = rows.filter(({ command }) => command.cmd === 'order.cancel').length
  const strangers = Map.groupBy(
    placed.filter(({ member }) => !members.has(member)),
    ({ member }) => member,
  )
  return {
    span: first && last ? { from: first.at, to: last.at } : null,
    placed: placed.length,
    changed: rows.length - placed.length - cancelled,
    cancelled,
    skipped: log.outcomes + log.repeats,
    wrong,
    faults,
    ignoredColumns,
    journal: kinship(venue, [first, last]),
    unknownMembers: [...strangers].map(([id, orders]) => ({ id, orders: orders.length })),
    unknownInstruments: instrumentsIn(rows, amendments).filter(({ code }) => !instruments.has(code)),
  }
}
