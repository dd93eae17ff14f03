import { indexOf } from '#main/engine/clearing/results.ts'
import { productOf } from '#main/engine/products/index.ts'
import { resultsKey } from '#main/engine/state/record-kinds.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import { readGrosze } from '#shared/money.ts'
import { MEASURES, type DayFigures, type Measure } from '#shared/replay/comparison.ts'
import { dateOf, type IsoDate } from '#shared/time.ts'
import type { Step } from './recording.ts'

type Refused = Pick<Step, 'at' | 'command' | 'instrument'>

/** A refused cancellation only follows from what became of its order. */
const COUNTED = new Set(['order.place', 'order.modify', 'order.activate'])

function measured(state: State, instrument: Instrument, date: IsoDate): Partial<Record<Measure, number | null>> {
  const results = state.records.results.find(resultsKey(instrument.code, date))
  if (!results) return {}
  const { session, otc, auctions } = results
  const settlement = session.trades > 0 ? productOf(instrument).showResults(state, instrument, date).settlement : null
  return {
    fixing: auctions.find(({ kind }) => kind === 'fixing')?.auction?.price,
    index: indexOf(session),
    settlement: settlement ? readGrosze(settlement) : null,
    volume: session.volume,
    trades: session.trades,
    balancings: auctions.filter(({ kind }) => kind === 'balancing').length,
    otcIndex: indexOf(otc),
    otcVolume: otc.volume,
  }
}

/** The figures of each instrument that had any, yielding after each day. */
export function* figuresOf(
  state: State,
  dates: readonly IsoDate[],
  refused: readonly Refused[],
): Generator<void, DayFigures[]> {
  const refusals = Map.groupBy(
    refused.filter(({ command }) => COUNTED.has(command.cmd)),
    ({ instrument = '', at }) => resultsKey(instrument, dateOf(at)),
  )
  const days: DayFigures[] = []
  for (const date of dates) {
    for (const instrument of state.instruments.values()) {
      const { code, rules } = instrument
      const all = { ...measured(state, instrument, date), refused: refusals.get(resultsKey(code, date))?.length }
      const had = MEASURES.flatMap((measure) => (all[measure] ? [[measure, all[measure]] as const] : []))
      if (had.length > 0) days.push({ date, instrument: code, unit: rules.unit, figures: Object.fromEntries(had) })
    }
    yield
  }
  return days
}
