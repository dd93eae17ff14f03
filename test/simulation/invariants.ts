import assert from 'node:assert/strict'
import { dynamicBand, isInside, staticBand } from '#main/engine/futures/bands.ts'
import { replay } from '#main/engine/engine.ts'
import { History } from '#main/engine/state/history.ts'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import { writeState } from '#main/engine/state/snapshot.ts'
import { createState, type Instrument, type MemberState, type State } from '#main/engine/state/state.ts'
import type { Entry } from '#main/store/journal.ts'
import type { EventOf, VenueEvent } from '#shared/events/index.ts'
import type { Band } from '#shared/records/trading.ts'

const sum = (values: Iterable<number>) => [...values].reduce((a, b) => a + b, 0)
const bigSum = (values: Iterable<number | bigint>) => [...values].reduce<bigint>((a, b) => a + BigInt(b), 0n)

/** Follows the journal on a state of its own, and checks each event and each entry against what must always hold. */
export class Auditor {
  readonly state = createState(new History())
  seq = 0
  bandChecks = 0
  /** What came from outside: the clearing house's figures and the registry's certificates. Trades add nothing to it. */
  #money = 0n
  readonly #rights = new Map<string, number>()
  /** The dynamic band as it stood when the order now trading arrived (BAL-1). */
  #band: Band | null = null

  follow(entry: Entry) {
    assert.equal(entry.seq, ++this.seq)
    for (const event of entry.events) {
      this.#before(event)
      replay(this.state, [event], event.at)
    }
    replay(this.state, [], entry.at)
    this.#checkTotals()
    for (const instrument of this.state.instruments.values()) checkBook(instrument)
    for (const member of this.state.members.values()) checkCover(this.state, member)
  }

  checkSameAs(state: State) {
    assert.ok(writeState(state) === writeState(this.state), 'the venue’s state differs from its replayed journal')
  }

  #before(event: VenueEvent) {
    const { state } = this
    const addRights = (code: string, quantity: number) =>
      this.#rights.set(code, (this.#rights.get(code) ?? 0) + quantity)
    if (event.type === 'limit.set')
      this.#money += BigInt(event.amount) * 1000n - BigInt(state.members.get(event.member)!.limit)
    if (event.type === 'holding.set')
      addRights(
        event.instrument,
        event.quantity - (state.members.get(event.member)!.holdings.get(event.instrument)?.held ?? 0),
      )
    if (event.type === 'certificate.entered') addRights(event.certificate.instrument, event.certificate.quantity)
    if (event.type === 'rights.redeemed' || event.type === 'certificate.voided')
      addRights(event.instrument, -event.quantity)
    if (
      ['order.placed', 'order.modified', 'order.activated', 'order.triggered', 'auction.held'].includes(event.type) &&
      'instrument' in event
    ) {
      const instrument = instrumentOf(state, event.instrument!)
      this.#band = instrument.rules.product === 'futures' ? dynamicBand(instrument) : null
    }
    if (event.type === 'trade') this.#checkTrade(event)
  }

  #checkTrade(trade: EventOf<'trade'>) {
    const instrument = instrumentOf(this.state, trade.instrument)
    assert.equal(trade.number, this.state.counters.trade + 1, 'MAT-2: trades are numbered in turn')
    assert.equal(instrument.suspensions, 0, 'HALT-4: no trade while suspended')
    if ('deal' in trade) return
    assert.equal(instrument.phase, trade.kind, 'MAT-2: no trade outside its phase')
    const buy = this.state.members.get(trade.buyer)!.orders.get(trade.buyOrder)!
    const sell = this.state.members.get(trade.seller)!.orders.get(trade.sellOrder)!
    assert.ok(
      trade.price <= (buy.price ?? Infinity) && trade.price >= (sell.price ?? 0),
      'MAT-1: no trade beyond a limit',
    )
    if (!this.#band) return
    assert.ok(isInside(this.#band, trade.price), 'BAL-1: no trade outside the dynamic band')
    // In a live venue an earlier day's hand-over may move the band under resting orders (LIVE-5).
    if (this.state.profile.mode === 'live') return
    assert.ok(isInside(staticBand(instrument), trade.price), 'BAND-1: no trade outside the static band')
    this.bandChecks += 1
  }

  #checkTotals() {
    const members = [...this.state.members.values()]
    assert.equal(bigSum(members.map(({ limit }) => limit)), this.#money, 'CLR-2: money is conserved')
    assert.equal(bigSum(members.map(({ traded }) => traded)), 0n, 'COV-2: what is bought is sold')
    for (const code of this.state.instruments.keys()) {
      const holdings = members.flatMap((member) => member.holdings.get(code) ?? [])
      assert.equal(sum(holdings.map(({ held }) => held)), this.#rights.get(code) ?? 0, 'CLR-2: rights are conserved')
      assert.equal(sum(holdings.map(({ traded }) => traded)), 0, 'COV-3: what is bought is sold')
      assert.equal(
        sum(members.map(({ positions }) => positions.get(code)?.contracts ?? 0)),
        0,
        'positions add up to nothing',
      )
    }
  }
}

function checkBook({ book, phase }: Instrument) {
  assert.ok(phase !== 'continuous' || !book.crossed, 'MAT-1: no crossed book in continuous trading')
  for (const ladder of [book.buys, book.sells]) {
    const byPrice = [...Map.groupBy(ladder.orders(), ({ price }) => price)]
    const levels = ladder.levels().map(({ price, quantity, orders }) => [price, quantity, orders])
    assert.deepEqual(
      levels,
      byPrice.map(([price, orders]) => [price, sum(orders.map(({ remaining }) => remaining)), orders.length]),
      'a level is the sum of its orders',
    )
    for (const [, orders] of byPrice)
      assert.ok(
        orders.every((order, index) => order.priority > (orders[index - 1]?.priority ?? 0)),
        'MAT-1: a level is in order of priority',
      )
  }
}

function checkCover(state: State, { orders, reserved, holdings }: MemberState) {
  const resting = [...orders.values()].filter(
    (order) => order.status === 'resting' && instrumentOf(state, order.instrument).rules.product === 'certificates',
  )
  const buys = resting.filter(({ side }) => side === 'buy')
  assert.equal(
    BigInt(reserved),
    bigSum(buys.map(({ price, remaining }) => BigInt(price!) * BigInt(remaining))),
    'COV-2: the running sum of resting buys',
  )
  for (const [code, { offered }] of holdings) {
    const sells = resting.filter(({ side, instrument }) => side === 'sell' && instrument === code)
    assert.equal(offered, sum(sells.map(({ remaining }) => remaining)), 'COV-3: the running sum of resting sells')
  }
}
