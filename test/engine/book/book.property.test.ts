import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { printGrosze } from '#shared/money.ts'
import { NaiveBook } from './naive.ts'
import { testVenue } from '#test/engine/venue.ts'

const SEEDED = { seed: 2017, numRuns: 300 }
const side = fc.constantFrom('buy' as const, 'sell' as const)
const price = fc.integer({ min: 2490, max: 2510 })
const quantity = fc.integer({ min: 1, max: 6 })

function market(at: string, rulebook: string, seed = 'seed') {
  return testVenue([
    { at, cmd: 'venue.open', seed },
    { cmd: 'instrument.list', code: 'PMOZE', rulebook },
    { cmd: 'member.add', id: 'ALFA' },
    { cmd: 'clearing.limit', member: 'ALFA', amount: '1000000.00' },
    { cmd: 'clearing.holding', member: 'ALFA', instrument: 'PMOZE', quantity: 1e6 },
  ])
}

function expectSame(venue: ReturnType<typeof market>, events: VenueEvent[], naive: NaiveBook, trades: object[]) {
  expect(events.filter(({ type }) => type === 'trade')).toMatchObject(trades)
  const { book } = instrumentOf(venue.state, 'PMOZE')
  expect(book.buys.levels()).toMatchObject(naive.levels('buy'))
  expect(book.sells.levels()).toMatchObject(naive.levels('sell'))
}

const action = fc.record({
  kind: fc.constantFrom('day', 'day', 'day', 'fak', 'fok', 'market', 'cancel', 'modify', 'lower'),
  side,
  price,
  quantity,
  pick: fc.nat(),
})

test('MAT-1, ORD-1, ORD-2, ORD-8: the book trades and rests as a naive one does', async () => {
  const property = fc.property(fc.array(action, { maxLength: 50, size: 'max' }), (actions) => {
    const venue = market('2017-06-13T12:00', 'oze')
    const naive = new NaiveBook()
    for (const [index, step] of actions.entries()) {
      const target = naive.orders[step.pick % naive.orders.length]
      if (step.kind === 'cancel' || step.kind === 'modify' || step.kind === 'lower') {
        if (!target) continue
        const limit = step.kind === 'modify' ? step.price : target.price!
        const own = { member: 'ALFA', id: target.id }
        if (step.kind === 'cancel') {
          naive.cancel(target.id)
          expectSame(venue, venue.run({ cmd: 'order.cancel', ...own }), naive, [])
        } else {
          const events = venue.run({ cmd: 'order.modify', ...own, quantity: step.quantity, price: printGrosze(limit) })
          expectSame(venue, events, naive, naive.modify(target, step.quantity, limit))
        }
        continue
      }
      const order = {
        id: `o${index}`,
        side: step.side,
        quantity: step.quantity,
        price: step.kind === 'market' ? null : step.price,
      }
      const validity = step.kind === 'market' ? 'fak' : step.kind
      const limit = order.price === null ? undefined : printGrosze(order.price)
      const events = venue.run({
        cmd: 'order.place',
        member: 'ALFA',
        instrument: 'PMOZE',
        ...order,
        price: limit,
        validity,
      })
      expectSame(venue, events, naive, naive.arrive(order, validity))
    }
  })
  await fc.assert(property, SEEDED)
})

test('AUC-1 to AUC-6, MAT-2: the fixing gives what trying every tick gives, by every one of its rules', async () => {
  const rulesSeen = new Set()
  const orders = fc.array(fc.record({ side, price, quantity }), { maxLength: 10 })
  const property = fc.property(orders, fc.constantFrom('oze', 'oze-legacy'), fc.string(), (placed, rulebook, seed) => {
    const venue = market('2017-06-13T10:00', rulebook, seed)
    const naive = new NaiveBook()
    naive.orders = placed.map((order, index) => ({ ...order, id: `o${index}` }))
    venue.run(
      ...naive.orders.map((order) => ({
        cmd: 'order.place',
        member: 'ALFA',
        instrument: 'PMOZE',
        ...order,
        price: printGrosze(order.price!),
      })),
    )
    const events = venue.run({ at: '11:00', cmd: 'wait' })
    expectSame(venue, events, naive, naive.auction(`${seed}|PMOZE|0`, rulebook === 'oze-legacy'))
    for (const event of events) if (event.type === 'auction.held' && event.auction) rulesSeen.add(event.auction.rule)
  })
  await fc.assert(property, { ...SEEDED, numRuns: 1000 })
  expect(rulesSeen.size).toBe(7)
})
