import { contractOf, settledPrice } from '#main/engine/futures/bands.ts'
import { deliveryDates, gainAt, hasStoppedTrading } from '#main/engine/futures/final-settlement.ts'
import { nextContract, unlistedContracts } from '#main/engine/futures/series.ts'
import { meanPrice, settlementPrice } from '#main/engine/futures/settlement.ts'
import { isListedOn } from '#main/engine/state/lookup.ts'
import type { Instrument, State } from '#main/engine/state/state.ts'
import { seemsUnused } from '#main/engine/venue/listing-slips.ts'
import type { ContractFile, ContractLine, ContractStage, Series } from '#shared/api/contracts.ts'
import type { Grosze } from '#shared/money.ts'
import type { IndexValue } from '#shared/records/contracts.ts'
import { kindOf } from '#shared/rulebooks/index.ts'
import { RULEBOOK_IDS, TENORS, type Tenor } from '#shared/vocabulary.ts'

const PERIODS_OFFERED: Record<Tenor, number> = { month: 18, quarter: 12, year: 6 }

export const contractsIn = (state: State): Instrument[] =>
  [...state.instruments.values()].filter(({ rules }) => rules.product === 'futures')

export const meanOf = (values: IndexValue[]): Grosze | null =>
  values.length > 0 ? meanPrice(values.map(({ value }) => value)) : null

function stageOf(state: State, contract: Instrument): ContractStage {
  if (state.records.finalSettlements.live.has(contract.code)) return 'settled'
  if (isListedOn(contract, state.today)) return 'trading'
  return contractOf(contract).tenor !== 'month' && hasStoppedTrading(state, contract) ? 'passed' : 'ended'
}

function priceOf(state: State, contract: Instrument): Grosze {
  const final = state.records.finalSettlements.live.get(contract.code)
  if (final) return final.price
  return (contract.session && settlementPrice(state, contract, state.today)) ?? settledPrice(contract)
}

function lineOf(state: State, contract: Instrument): ContractLine {
  const { code, listing, phase, suspensions, last } = contract
  const longs = state.members.values().map(({ positions }) => Math.max(0, positions.get(code)?.contracts ?? 0))
  return {
    ...contractOf(contract),
    code,
    lastDay: listing.lastDay,
    stage: stageOf(state, contract),
    phase,
    suspended: suspensions > 0,
    last,
    price: priceOf(state, contract),
    openInterest: longs.reduce((sum, long) => sum + long, 0),
    isUnused: seemsUnused(contract) && !state.records.finalSettlements.live.has(code),
  }
}

const isOver = ({ stage }: ContractLine): boolean => stage === 'settled' || stage === 'passed'

export function contractLines(state: State): ContractLine[] {
  const lines = contractsIn(state)
    .map((contract) => lineOf(state, contract))
    .toSorted((a, b) => a.delivery.localeCompare(b.delivery))
  const current = TENORS.flatMap((tenor) => lines.filter((line) => line.tenor === tenor && !isOver(line)))
  return [...current, ...lines.filter(isOver).toReversed()]
}

export function seriesOf(state: State, tenor: Tenor): Series {
  const { code: next, isDue } = nextContract(state, tenor)
  const latest = contractsIn(state)
    .filter((contract) => contractOf(contract).tenor === tenor)
    .toSorted((a, b) => contractOf(a).delivery.localeCompare(contractOf(b).delivery))
    .at(-1)
  return {
    tenor,
    next,
    isDue,
    rulebook: latest?.rules.id ?? RULEBOOK_IDS.find((rulebook) => kindOf({ rulebook }) === 'futures') ?? null,
    unlisted: unlistedContracts(state, tenor, PERIODS_OFFERED[tenor]),
    latest: latest ? { code: latest.code, price: settledPrice(latest) } : null,
  }
}

export function contractFile(state: State, contract: Instrument): ContractFile {
  const { tenor, hours } = contractOf(contract)
  const done = state.records.finalSettlements.live.get(contract.code) ?? null
  const price = priceOf(state, contract)
  const positions =
    done?.payments ??
    [...state.members].flatMap(([member, held]) => {
      const position = held.positions.get(contract.code)
      // A member whose only trades were cancelled has nothing left of them.
      if (!position || (position.contracts === 0 && position.costGrosze === 0)) return []
      return { member, contracts: position.contracts, money: gainAt(position, price, hours) }
    })
  if (tenor !== 'month') return { positions, final: null }
  const dates = deliveryDates(contract)
  const values = dates.flatMap((date) => state.records.indexValues.find(date) ?? [])
  const isReady = !done && values.length === dates.length && hasStoppedTrading(state, contract)
  return { positions, final: { days: dates.length, recorded: values.length, mean: meanOf(values), isReady, done } }
}
