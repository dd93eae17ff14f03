import { printGrosze, type Amount, type Grosze } from '#shared/money.ts'
import { lastDeliveryDay, type IndexValue } from '#shared/records/contracts.ts'
import { addDays, datesBetween, type IsoDate } from '#shared/time.ts'
import { refuse } from '../refuse.ts'
import { isListedOn, knownInstrument } from '../state/lookup.ts'
import type { Instrument, Position, State } from '../state/state.ts'
import type { Handlers, Reducers } from '../turn.ts'
import { contractOf } from './bands.ts'
import { meanPrice } from './settlement.ts'

export const deliveryDates = (instrument: Instrument): IsoDate[] =>
  datesBetween(contractOf(instrument).delivery, lastDeliveryDay(contractOf(instrument)))

const monthContracts = (state: State): Instrument[] =>
  [...state.instruments.values()].filter(({ listing }) => listing.contract?.tenor === 'month')

/** The months whose delivery has begun and that are not finally settled. */
export function monthsInDelivery(state: State): Instrument[] {
  return monthContracts(state).filter(
    (month) => contractOf(month).delivery <= state.today && !state.records.finalSettlements.live.has(month.code),
  )
}

export const hasStoppedTrading = (state: State, instrument: Instrument): boolean =>
  !isListedOn(instrument, state.today) &&
  !state.openTrades.values().some(({ trade }) => trade.instrument === instrument.code)

/** What a position receives if it is closed at `price`, or pays if it is negative. */
export const gainAt = ({ contracts, costGrosze }: Position, price: Grosze, hours: number): Amount =>
  printGrosze((BigInt(price) * BigInt(contracts) - BigInt(costGrosze)) * BigInt(hours))

/** TGe24 is known a day ahead. */
export const latestIndexDate = ({ today }: State): IsoDate => addDays(today, 1)

/** The month whose final settlement has used this date's index, if there is one. */
export const settledMonthOf = (state: State, date: IsoDate): Instrument | undefined =>
  monthContracts(state).find(
    (month) => state.records.finalSettlements.live.has(month.code) && deliveryDates(month).includes(date),
  )

const recordedValue = (state: State, date: IsoDate): IndexValue =>
  state.records.indexValues.find(date) ?? refuse('index-absent', { date: { date } })

/** CLR-4 */
export const finalSettlementHandlers: Handlers<'index.record' | 'index.correct' | 'contract.settle'> = {
  'index.record'(turn, command) {
    const { date, value } = command
    const tomorrow = latestIndexDate(turn.state)
    if (date > tomorrow) refuse('index-too-early', { tomorrow: { date: tomorrow } })
    const recorded = turn.state.records.indexValues.find(date)
    if (recorded) refuse('index-recorded', { date: { date }, value: { money: recorded.value } })
    turn.emit({ type: 'index.recorded', at: turn.now, date, value, stamp: turn.stamp(command) })
  },

  /** COR-1 */
  'index.correct'(turn, command) {
    const { state } = turn
    const { date } = recordedValue(state, command.date)
    const settled = settledMonthOf(state, date)
    if (settled) refuse('index-final', { instrument: settled.code })
    turn.emit({ type: 'index.corrected', at: turn.now, date, value: command.value, stamp: turn.reasoned(command) })
  },

  'contract.settle'(turn, command) {
    const { state } = turn
    const month = knownInstrument(state, command.instrument, 'RIF')
    const { code: instrument } = month
    const { tenor, hours } = contractOf(month)
    if (tenor !== 'month') refuse('settle-not-month', { instrument })
    const earlier = state.records.finalSettlements.live.get(instrument)
    if (earlier) refuse('done-already', { when: { dateTime: earlier.recorded.at } })
    if (!hasStoppedTrading(state, month)) refuse('settle-still-trading', { instrument })
    const price = meanPrice(deliveryDates(month).map((date) => recordedValue(state, date).value))
    const payments = [...state.members].flatMap(([member, { positions }]) => {
      const position = positions.get(instrument)
      if (!position) return []
      return { member, contracts: position.contracts, money: gainAt(position, price, hours) }
    })
    turn.emit({
      type: 'contract.settled',
      at: turn.now,
      settlement: { instrument, date: state.today, price, payments, recorded: turn.stamp(command) },
    })
  },
}

export const finalSettlementReducers: Reducers<'index.recorded' | 'index.corrected' | 'contract.settled'> = {
  'index.recorded'(state, { date, value, stamp }) {
    state.records.indexValues.add({ date, value, recorded: stamp, corrections: [] })
  },

  'index.corrected'(state, { date, value, stamp }) {
    const index = state.records.indexValues.edit(date)
    index.corrections.push({ ...stamp, before: { value: index.value } })
    index.value = value
  },

  'contract.settled'(state, { settlement }) {
    state.records.finalSettlements.add(settlement)
    for (const { positions } of state.members.values()) positions.delete(settlement.instrument)
  },
}
