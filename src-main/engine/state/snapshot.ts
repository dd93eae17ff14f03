import { IdSet } from '../structures/id-set.ts'
import type { History } from './history.ts'
import type { Table, TableContents } from './table.ts'
import { packOrder, unpackOrder, type PackedOrder } from './packed-order.ts'
import { parseRich, stringifyRich } from './rich-json.ts'
import {
  addInstrument,
  addMember,
  createState,
  type InstrumentData,
  type MemberData,
  type State,
  type VenueData,
} from './state.ts'
import { fileOrder } from '../trading/filing.ts'
import { adoptOrder } from '../trading/live-order.ts'

/** The state without its history and its orders. */
export interface Core {
  venue: VenueData
  members: MemberData[]
  instruments: InstrumentData[]
  ledgers: Record<string, TableContents>
}

/** Apart from the core, because they can be many and need only plain JSON. */
interface Bulk {
  orders: PackedOrder[]
  ids: (readonly string[])[]
}

const tablesOf = (state: State): [string, Table<unknown>][] => Object.entries<Table<unknown>>(state.records)

export function coreOf(state: State): Core {
  const {
    members,
    membersByOtcCode: _codes,
    instruments,
    records: _records,
    history: _history,
    timedOrders: _timed,
    waitingStops: _stops,
    scheduledAt: _memo,
    ...venue
  } = state
  return {
    venue,
    members: [...members.values()].map(({ orders: _orders, idsToday: _ids, ...data }) => data),
    instruments: [...instruments.values()].map(
      ({
        code: _code,
        rules: _rules,
        termsToday: _terms,
        entryHours: _hours,
        resultsKeyToday: _key,
        book: _book,
        ...data
      }) => data,
    ),
    ledgers: Object.fromEntries(tablesOf(state).map(([name, { count, live }]) => [name, { count, live }])),
  }
}

/** It has no orders yet. `ids` are in the order of the members. */
export function stateOfCore(core: Core, ids: IdSet[], history: History): State {
  const state = Object.assign(createState(history), core.venue)
  for (const [index, member] of core.members.entries()) addMember(state, member, ids[index])
  for (const instrument of core.instruments) addInstrument(state, instrument)
  for (const [name, table] of tablesOf(state)) Object.assign(table, core.ledgers[name])
  return state
}

/** Equal states give equal text. */
export function writeState(state: State): string {
  const members = [...state.members.values()]
  const bulk: Bulk = {
    orders: members
      .flatMap((member) => [...member.orders.values()])
      .toSorted((a, b) => a.priority - b.priority)
      .map(packOrder),
    ids: members.map((member) => member.idsToday.values()),
  }
  return `${stringifyRich(coreOf(state))}\n${JSON.stringify(bulk)}`
}

export function readState(text: string, history: History): State {
  const cut = text.indexOf('\n')
  const parts: Record<'core' | 'bulk', unknown> = {
    core: parseRich(text.slice(0, cut)),
    bulk: JSON.parse(text.slice(cut + 1)),
  }
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the store hands back only what writeState wrote
  const { core, bulk } = parts as { core: Core; bulk: Bulk }
  // Filing the orders works these sums out again.
  for (const member of core.members) {
    member.reserved = 0
    for (const holding of member.holdings.values()) holding.offered = 0
  }
  const ids = bulk.ids.map((stored) => new IdSet(core.venue.seed, stored))
  const state = stateOfCore(core, ids, history)
  for (const packed of bulk.orders) fileOrder(state, adoptOrder(state, unpackOrder(packed)))
  return state
}
