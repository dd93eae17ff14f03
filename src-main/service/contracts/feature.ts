import { latestIndexDate, settledMonthOf } from '#main/engine/futures/final-settlement.ts'
import { openTradesOn, sessionResults, settlementPrice, tradesInMean } from '#main/engine/futures/settlement.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import * as api from '#shared/api/contracts.ts'
import { datesBetween, firstOfMonth, lastOfMonth, type IsoDate } from '#shared/time.ts'
import { TENORS } from '#shared/vocabulary.ts'
import { allow, CHAIR, STAFF } from '../access/roles.ts'
import { serveView, type Feature } from '../handler.ts'
import { bandsOf } from './bands.ts'
import { contractFile, contractLines, contractsIn, meanOf, seriesOf } from './contracts.ts'

function futuresNamed(state: State, code: string): Instrument | undefined {
  const instrument = state.instruments.get(code)
  return instrument?.rules.product === 'futures' ? instrument : undefined
}

function dailySettlement(state: State, contract: Instrument, date: IsoDate): api.DailySettlement | [] {
  const results = sessionResults(state, contract, date)
  const price = settlementPrice(state, contract, date)
  if (!results || price === null) return []
  const open = openTradesOn(state, contract, date)
  return {
    instrument: contract.code,
    price,
    isFinal: results.settlementFinal !== null,
    set: results.settlementSet,
    counted: tradesInMean(open).length,
    late: open.filter(({ lateIn }) => lateIn.length > 0).length,
  }
}

const handlers = [
  serveView(api.contractsView, STAFF, (_, { venue: { state } }) => contractLines(state)),

  serveView(api.seriesView, STAFF, (_, { venue: { state } }) => TENORS.map((tenor) => seriesOf(state, tenor))),

  serveView(api.contractView, STAFF, ({ instrument }, { venue: { state } }) => {
    const contract = futuresNamed(state, instrument)
    return contract ? contractFile(state, contract) : null
  }),

  serveView(api.settlementsView, STAFF, ({ date }, { venue: { state } }) => ({
    lines: contractsIn(state).flatMap((contract) => dailySettlement(state, contract, date)),
    waiting: [...state.records.days.live.values()]
      .filter((day) => day.date < state.today && day.sessions.includes('RIF') && !day.handedOver.RIF)
      .map((day) => day.date),
  })),

  serveView(api.indexView, STAFF, ({ month }, { venue: { state } }) => {
    const first = firstOfMonth(month)
    const last = lastOfMonth(month)
    const values = state.records.indexValues.onDates(first, last)
    const isSettled = settledMonthOf(state, first) !== undefined
    const days = datesBetween(first, last).map((date) => ({
      date,
      index: values.find((index) => index.date === date) ?? null,
      isOpen: !isSettled && date <= latestIndexDate(state),
    }))
    return { days, mean: meanOf(values) }
  }),

  serveView(api.bandsView, STAFF, ({ instrument }, { venue: { state } }) => {
    const contract = futuresNamed(state, instrument)
    return contract ? bandsOf(state, contract) : null
  }),

  serveView(api.balancingView, STAFF, (_, { venue: { state } }) =>
    contractsIn(state)
      .filter(({ phase }) => phase === 'balancing')
      .map((contract) => ({ instrument: contract.code, ...bandsOf(state, contract) })),
  ),
]

export const contractsFeature: Feature = {
  handlers,
  commands: [allow(CHAIR, 'balancing.end', 'settlement.set', 'index.record', 'index.correct', 'contract.settle')],
}
