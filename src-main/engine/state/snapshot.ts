import { History } from './history.ts'
import type { Ledger, LedgerContents } from './ledger.ts'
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
import { IdPrints, type StoredPrints } from '../trading/id-prints.ts'
import { LiveOrder } from '../trading/live-order.ts'
import { instrumentOf, memberOf } from './lookup.ts'

/** The state without its history and without what its orders imply: books, indexes and the sums in resting orders. */
interface Snapshot<Ids = IdPrints> {
  core: {
    venue: VenueData
    members: MemberData[]
    instruments: InstrumentData[]
    ledgers: Record<string, LedgerContents>
  }
  /** Apart, because they can be many and need only plain JSON. */
  bulk: { orders: PackedOrder[]; ids: Ids[] }
}

const ledgersOf = (state: State): [string, Ledger<unknown>][] => Object.entries<Ledger<unknown>>(state.records)

function snapshotOf(state: State): Snapshot {
  const {
    members,
    instruments,
    records: _records,
    history: _history,
    timedOrders: _timed,
    spareOrders: _spare,
    waitingStops: _stops,
    scheduledAt: _memo,
    ...venue
  } = state
  const everyMember = [...members.values()]
  return {
    core: {
      venue,
      members: everyMember.map(({ orders: _orders, idsToday: _ids, latestFlow: _flow, ...data }) => data),
      instruments: [...instruments.values()].map(
        ({ code: _code, rules: _rules, book: _book, todayResults: _results, entryWindow: _window, ...data }) => data,
      ),
      ledgers: Object.fromEntries(ledgersOf(state).map(([name, { count, live }]) => [name, { count, live }])),
    },
    bulk: {
      orders: everyMember
        .flatMap((member) => [...member.orders.values()])
        .toSorted((a, b) => a.priority - b.priority)
        .map(packOrder),
      ids: everyMember.map((member) => member.idsToday),
    },
  }
}

function stateOf({ core, bulk }: Snapshot, history: History): State {
  const state = Object.assign(createState(history), core.venue)
  for (const [index, member] of core.members.entries()) {
    for (const holding of member.holdings.values()) holding.offered = 0
    addMember(state, { ...member, reserved: 0 }, bulk.ids[index])
  }
  for (const instrument of core.instruments) addInstrument(state, instrument)
  for (const [name, ledger] of ledgersOf(state)) Object.assign(ledger, core.ledgers[name])
  for (const packed of bulk.orders) {
    const record = unpackOrder(packed)
    const order = LiveOrder.from(memberOf(state, record.member), instrumentOf(state, record.instrument), record)
    order.owner.orders.add(order)
    fileOrder(state, order)
  }
  return state
}

/** A throw-away copy. It reads the original's history, and adds nothing to it. */
export function copyState(state: State): State {
  const { core, bulk } = snapshotOf(state)
  return stateOf(
    { core: structuredClone(core), bulk: { ...bulk, ids: bulk.ids.map((ids) => ids.copy()) } },
    new History(state.history),
  )
}

/** Equal states give equal text. */
export function writeState(state: State): string {
  const { core, bulk } = snapshotOf(state)
  return `${stringifyRich(core)}\n${JSON.stringify(bulk)}`
}

export function readState(text: string, history: History): State {
  const cut = text.indexOf('\n')
  const parts: Record<keyof Snapshot, unknown> = {
    core: parseRich(text.slice(0, cut)),
    bulk: JSON.parse(text.slice(cut + 1)),
  }
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the store hands back only what writeState wrote
  const { core, bulk } = parts as Snapshot<StoredPrints>
  return stateOf({ core, bulk: { ...bulk, ids: bulk.ids.map((ids) => IdPrints.from(ids)) } }, history)
}
