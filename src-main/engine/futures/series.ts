import { MONTHS_IN } from '#shared/records/contracts.ts'
import { addMonths, firstOfMonth, type IsoDate } from '#shared/time.ts'
import type { Tenor } from '#shared/vocabulary.ts'
import { isListedOn } from '../state/lookup.ts'
import type { Instrument, State } from '../state/state.ts'
import { contractOf } from './bands.ts'

/** How many of each the real market lists at once. */
const LISTED_AT_ONCE: Record<Tenor, number> = { month: 4, quarter: 4, year: 2 }

/** `F_TGe24_M-02-17`, `F_TGe24_Q-01-18`, `F_TGe24_Y-00-19` */
export function contractCode(tenor: Tenor, delivery: IsoDate): string {
  const month = Number(delivery.slice(5, 7))
  const period = tenor === 'year' ? 0 : Math.ceil(month / MONTHS_IN[tenor])
  return `F_TGe24_${tenor.charAt(0).toUpperCase()}-${String(period).padStart(2, '0')}-${delivery.slice(2, 4)}`
}

export interface NextContract {
  code: string
  tenor: Tenor
  delivery: IsoDate
  /** Whether one of the series has ended and left it short. */
  isDue: boolean
}

/** A month trades through its delivery; a quarter or a year only before it. */
function earliestDelivery(tenor: Tenor, today: IsoDate): IsoDate {
  const monthsIntoPeriod = (Number(today.slice(5, 7)) - 1) % MONTHS_IN[tenor]
  return addMonths(firstOfMonth(today), tenor === 'month' ? 0 : MONTHS_IN[tenor] - monthsIntoPeriod)
}

/** A tenor's contracts, past ones too. */
export const seriesOf = ({ instruments }: State, tenor: Tenor): Instrument[] =>
  [...instruments.values()].filter((each) => each.rules.product === 'futures' && contractOf(each).tenor === tenor)

/** The contract that continues a tenor's series. */
export function nextContract(state: State, tenor: Tenor): NextContract {
  const series = seriesOf(state, tenor)
  const trading = series.filter((contract) => isListedOn(contract, state.today))
  const latest = series
    .map((contract) => contractOf(contract).delivery)
    .toSorted()
    .at(-1)
  const earliest = earliestDelivery(tenor, state.today)
  const delivery = latest !== undefined && latest >= earliest ? addMonths(latest, MONTHS_IN[tenor]) : earliest
  return {
    code: contractCode(tenor, delivery),
    tenor,
    delivery,
    isDue: trading.length < Math.min(series.length, LISTED_AT_ONCE[tenor]),
  }
}

/** Of a tenor's next `periods`, those that no contract delivers in. */
export function unlistedContracts(
  state: State,
  tenor: Tenor,
  periods: number,
): Pick<NextContract, 'code' | 'delivery'>[] {
  const listed = new Set(
    state.instruments
      .values()
      .flatMap(({ listing: { contract } }) => (contract?.tenor === tenor ? [contract.delivery] : [])),
  )
  const earliest = earliestDelivery(tenor, state.today)
  return Array.from({ length: periods }, (_, index) => addMonths(earliest, index * MONTHS_IN[tenor]))
    .filter((delivery) => !listed.has(delivery))
    .map((delivery) => ({ code: contractCode(tenor, delivery), delivery }))
}
