import { meanPrice, sessionResults, settlementPrice, tradesInMean } from '#main/engine/futures/settlement.ts'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import { resultsKey } from '#main/engine/state/record-kinds.ts'
import type { State } from '#main/engine/state/state.ts'
import type { SettlementPart } from '#shared/api/activity.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import type { Trade } from '#shared/records/trading.ts'
import type { IsoDate } from '#shared/time.ts'
import { percentOf } from '../percent.ts'
import { isPartyTo } from '../reports/trade-parts.ts'

type LateTrades = ReadonlyMap<string, number[]>

/** ERR-2: follows the journal for the trades that each case had as late when each settlement price became final. */
export class LateReports {
  #byCase: LateTrades = new Map()
  readonly #whenFixed = new Map<string, LateTrades>()

  see(event: VenueEvent): void {
    if (event.type === 'settlement.fixed') this.#whenFixed.set(resultsKey(event.instrument, event.date), this.#byCase)
    else if (event.type === 'case.voided') this.#byCase = new Map(this.#byCase).set(event.id, [])
    else if (event.type === 'case.opened' || event.type === 'case.corrected') {
      const numbers = event.request.lateTrades.map(({ number }) => number)
      this.#byCase = new Map(this.#byCase).set(event.id, numbers)
    }
  }

  casesOf({ instrument, date, number }: Trade): string[] {
    const late = this.#whenFixed.get(resultsKey(instrument, date)) ?? this.#byCase
    return [...late].flatMap(([id, numbers]) => (numbers.includes(number) ? id : []))
  }
}

function partIn(state: State, code: string, date: IsoDate, member: string, trades: ReportedTrade[]): SettlementPart {
  const instrument = instrumentOf(state, code)
  const results = sessionResults(state, instrument, date)
  const isChairs = Boolean(results?.settlementSet)
  const counted = isChairs ? [] : tradesInMean(trades)
  const own = counted.filter(({ trade }) => isPartyTo(trade, member)).length
  const others = own === 0 ? [] : tradesInMean(trades.filter(({ trade }) => !isPartyTo(trade, member)))
  const fromTrades = results?.settlementFinal === null ? 'provisional' : 'trades'
  const price = settlementPrice(state, instrument, date)
  const mean = others.length > 0 ? meanPrice(others.map(({ trade }) => trade.price)) : null
  return {
    date,
    instrument: code,
    price,
    basis: isChairs ? 'chair' : counted.length > 0 ? fromTrades : 'previous',
    counted: counted.length,
    own,
    share: percentOf(own, counted.length),
    without: own === 0 && counted.length > 0 ? price : mean,
  }
}

interface ReportedTrade {
  trade: Trade
  lateIn: string[]
}

/** CLR-3: one for each day on which the member has a standing trade in the contract. */
export function settlementParts(
  state: State,
  code: string,
  member: string,
  standing: Trade[],
  late: LateReports,
): SettlementPart[] {
  return [...Map.groupBy(standing, ({ date }) => date)]
    .filter(([, trades]) => trades.some((trade) => isPartyTo(trade, member)))
    .map(([date, trades]) => {
      const reported = trades.map((trade) => ({ trade, lateIn: late.casesOf(trade) }))
      return partIn(state, code, date, member, reported)
    })
}
