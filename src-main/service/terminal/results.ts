import { isPublicationDelayed } from '#main/engine/clearing/publications.ts'
import { releasedFigures, releasesOf } from '#main/engine/clearing/releases.ts'
import { printPrice } from '#main/engine/clearing/results.ts'
import { boardOn } from '#main/engine/state/board.ts'
import { resultsKey } from '#main/engine/state/record-kinds.ts'
import type { State } from '#main/engine/state/state.ts'
import type { PublishedLine, PublishedResults } from '#shared/api/terminal.ts'
import { printGrosze, type Amount } from '#shared/money.ts'
import type { Figure, FigureChange, Figures, ResultLine } from '#shared/records/results.ts'
import type { Results } from '#shared/records/trading.ts'
import { printInstant, type Instant, type IsoDate } from '#shared/time.ts'

const PUBLIC_PARTS = ['RPM', 'RIF', 'otc-public'] as const

const turnoverOf = (line: ResultLine): Omit<Results['otc'], 'tpr' | 'tpnr'> => ({
  index: printPrice(line.index),
  min: printPrice(line.min),
  max: printPrice(line.max),
  volume: line.quantity,
  value: line.value,
})

function printFigure(figure: Figure): Amount | number | null {
  if (figure === null || typeof figure === 'number') return figure
  return typeof figure.money === 'string' ? figure.money : printGrosze(figure.money)
}

const printChange = (at: Instant, change: FigureChange): PublishedResults['corrections'][number] => ({
  at: printInstant(at),
  of: change.figure === 'tge24' ? change.date : change.instrument,
  figure: change.figure,
  before: printFigure(change.before),
  after: printFigure(change.after),
})

/** TGe24 is out once it is recorded. Until its day's results are, so is a correction of it. */
function unreleasedIndex({ records }: State, date: IsoDate): Pick<PublishedResults, 'tge24' | 'corrections'> {
  const index = records.indexValues.find(date)
  if (!index) return { tge24: null, corrections: [] }
  const corrections = index.corrections.map(({ at, before }, place) => {
    const after = index.corrections[place + 1]?.before.value ?? index.value
    return printChange(at, { figure: 'tge24', date, before: { money: before.value }, after: { money: after } })
  })
  return { tge24: printGrosze(index.value), corrections }
}

/** PUB-2, PUB-3: the figures as the chair last published them, as on the public page. */
export function publishedResults(state: State, asked: IsoDate | undefined, now: Instant): PublishedResults {
  const { days, finalSettlements, results } = state.records
  const latest = [...days.live.values()].filter(({ releases }) => PUBLIC_PARTS.some((part) => releases[part]))
  const date =
    asked ??
    latest
      .map((day) => day.date)
      .toSorted()
      .at(-1) ??
    state.today
  const day = days.find(date)
  const releases = PUBLIC_PARTS.map((part) => (day ? releasesOf(state, day, part) : []))
  const [rpm, rif, otc] = releases.map((each): Figures | undefined => {
    const last = each.at(-1)
    return last && releasedFigures(state, last)
  })
  // The chair cannot publish during a delay; TGe24 and the prices that become final come later, by themselves.
  const isDelayed = isPublicationDelayed(state, 'RIF', now)

  const instruments = boardOn(state, date).flatMap(({ code }): PublishedLine[] => {
    const isIts = ({ listing }: ResultLine): boolean => listing.code === code
    const session = rpm?.lines.find(isIts) ?? rif?.lines.find(isIts)
    const deals = otc?.lines.find((line) => isIts(line) && line.trades > 0)
    const final = isDelayed ? undefined : finalSettlements.live.get(code)
    if (!session && !deals && final?.date !== date) return []
    const isSettled = session?.settlement === results.find(resultsKey(code, date))?.settlementFinal
    return [
      {
        instrument: code,
        session: session
          ? {
              ...turnoverOf(session),
              open: printPrice(session.open),
              close: printPrice(session.close),
              trades: session.trades,
            }
          : null,
        otc: deals ? { ...turnoverOf(deals), tpr: deals.tprs, tpnr: deals.trades - deals.tprs } : null,
        settlement: isSettled && !isDelayed ? printPrice(session?.settlement ?? null) : null,
        finalSettlement: final?.date === date ? printGrosze(final.price) : null,
      },
    ]
  })

  const released = printPrice(rif?.indexValues.find((index) => index.date === date)?.value ?? null)
  const index =
    rif || isDelayed ? { tge24: isDelayed ? null : released, corrections: [] } : unreleasedIndex(state, date)
  const corrections = releases
    .flat()
    .toSorted((a, b) => a.number - b.number)
    .flatMap(({ stamp, changes }) => changes.map((change) => printChange(stamp.at, change)))
  return { date, tge24: index.tge24, instruments, corrections: [...index.corrections, ...corrections] }
}
