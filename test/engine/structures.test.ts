import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { minus, plus, whole } from '#main/engine/clearing/whole.ts'
import { CompactList, type Layout } from '#main/engine/state/compact-list.ts'
import { ORDER_LAYOUT, TRADE_LAYOUT } from '#main/engine/state/layouts.ts'
import { unpackOrder } from '#main/engine/state/packed-order.ts'
import { RecallingMap } from '#main/engine/state/recalling-map.ts'
import { IdPrints } from '#main/engine/trading/id-prints.ts'
import { Ladder } from '#main/engine/trading/ladder.ts'
import type { LiveOrder } from '#main/engine/trading/live-order.ts'
import { OwnOrders } from '#main/engine/trading/own-orders.ts'
import type { SessionTrade, Trade } from '#shared/records/trading.ts'

// Each structure that is there for speed is held to the plain one that it stands in for.

const id = fc.oneof(
  fc.nat(150).map((number) => `o${number}`),
  fc.string({ minLength: 1, maxLength: 3, unit: 'binary' }),
)
const steps = <Action extends string>(key: fc.Arbitrary<string>, ...actions: Action[]) =>
  fc.array(fc.tuple(fc.constantFrom(...actions), key), { maxLength: 300, size: 'max' })

test('NUM-4: whole numbers add up as BigInts do, and are numbers wherever that is exact', async () => {
  const nearEdge = fc.tuple(fc.bigInt(-2n, 2n), fc.bigInt(-3n, 3n)).map(([times, off]) => times * 2n ** 52n + off)
  const value = fc.oneof(nearEdge, fc.bigInt(-(2n ** 55n), 2n ** 55n), fc.bigInt())
  const expected = (sum: bigint) => (sum > -(2n ** 53n) && sum < 2n ** 53n ? Number(sum) : sum)
  await fc.assert(
    fc.property(value, value, (a, b) => {
      expect([plus(whole(a), whole(b)), minus(whole(a), whole(b))]).toEqual([expected(a + b), expected(a - b)])
    }),
    { numRuns: 2000 },
  )
})

test('ORD-11: id prints hold what a Set does, also once copied or stored', async () => {
  await fc.assert(
    fc.property(steps(id, 'add', 'add', 'add', 'ask', 'ask', 'copy', 'store'), (actions) => {
      let prints = new IdPrints()
      const plain = new Set<string>()
      const orders = new OwnOrders('seed')
      const holds = (key: string) => !prints.isAboveAll(key) && prints.mayHold(key, orders.hashOf(key))
      for (const [action, key] of actions) {
        if (action === 'ask') expect(holds(key)).toBe(plain.has(key))
        else if (action === 'store') prints = IdPrints.from(JSON.parse(JSON.stringify(prints)))
        else if (action === 'copy') {
          const original = prints
          prints = original.copy()
          original.add(key, orders.hashOf(key))
        } else {
          prints.add(key, orders.hashOf(key))
          plain.add(key)
        }
      }
      expect([...plain].filter((key) => !holds(key))).toEqual([])
    }),
  )
})

test('a member’s orders are found as in a Map', async () => {
  await fc.assert(
    fc.property(fc.string(), steps(id, 'toggle', 'toggle', 'get'), (seed, actions) => {
      const orders = new OwnOrders(seed)
      const plain = new Map<string, LiveOrder>()
      for (const [action, key] of actions) {
        const known = plain.get(key)
        if (action === 'toggle' && known) {
          orders.remove(known)
          plain.delete(key)
        } else if (action === 'toggle') {
          const order = { id: key } as LiveOrder
          orders.add(order)
          plain.set(key, order)
        }
        expect(orders.get(key)).toBe(plain.get(key))
      }
      expect(orders.size).toBe(plain.size)
      expect([...orders.values()].map((order) => order.id).toSorted()).toEqual([...plain.keys()].toSorted())
    }),
  )
})

async function expectLikeArray<Item>(layout: Layout<Item>, base: Item, others: Partial<Item>[]) {
  const item = fc.subarray(others, { maxLength: 2 }).map((changes) => Object.assign({}, base, ...changes))
  await fc.assert(
    fc.property(fc.array(item, { maxLength: 600, size: 'max' }), fc.nat(), (items, pick) => {
      const list = new CompactList(layout)
      for (const one of items) list.push(one)
      const from = pick % (items.length + 1)
      expect(JSON.stringify(list.slice(from))).toBe(JSON.stringify(items.slice(from)))
    }),
    { numRuns: 30 },
  )
}

const eachField = <Item extends object>(other: Item) =>
  Object.entries(other).map(([field, value]) => ({ [field]: value }) as Partial<Item>)

test('a compact list gives back every field of its orders', async () => {
  // oxfmt-ignore
  const [base, other] = [
    unpackOrder([1, 'A', 'a', 'X', 'buy', 5, 'day', null, null, null, null, null, 'filled', 0, 7, 1, 1e12, null, null]),
    unpackOrder([
      2, 'B', 'b', 'Y', 'sell', null, 'date', '2017-06-14', 5, 'own', { when: 'last<=', price: 1, instrument: 'X' },
      'asked', 'cancelled', 1e10, 8, 2, 2e12, '2017-06-13', [4],
    ]),
  ]
  await expectLikeArray(ORDER_LAYOUT, base, eachField(other))
})

test('a compact list gives back every field of its trades', async () => {
  // oxfmt-ignore
  const tradeOf = (n: number, kind: SessionTrade['kind']): SessionTrade => ({
    number: n, at: n * 1e12, date: `2017-06-1${n}`, instrument: `I${n}`, kind, price: n + 10, quantity: n + 20,
    value: n + 30, buyer: `B${n}`, seller: `S${n}`, buyOrder: `b${n}`, sellOrder: `s${n}`,
    buyNumber: n + 40, sellNumber: n + 50,
  })
  await expectLikeArray<Trade>(TRADE_LAYOUT, tradeOf(1, 'fixing'), [
    ...eachField(tradeOf(2, 'continuous')),
    { cancelledAt: 5 },
    { kind: 'tpr', deal: 'one' },
    { kind: 'tpr', deal: 'two' },
  ])
})

test('a recalling map is a Map', async () => {
  await fc.assert(
    fc.property(steps(fc.constantFrom('', 'a', 'b'), 'get', 'get', 'set', 'delete', 'clear'), (actions) => {
      const answers = (map: Map<string, number>) =>
        actions.map(([action, key], index) => (action === 'set' ? [...map.set(key, index)] : map[action](key)))
      expect(answers(RecallingMap.of([['a', -1]]))).toEqual(answers(new Map([['a', -1]])))
    }),
  )
})

test('MAT-1: a ladder orders as a stable sort does, however seldom it is asked', async () => {
  const action = fc.tuple(fc.constantFrom('add', 'add', 'add', 'remove', 'remove', 'take', 'ask'), fc.nat(40))
  await fc.assert(
    fc.property(fc.constantFrom(1, -1), fc.array(action, { maxLength: 300, size: 'max' }), (direction, actions) => {
      const ladder = new Ladder(direction === 1 ? 'highest' : 'lowest')
      let plain: LiveOrder[] = []
      for (const [number, [kind, pick]] of actions.entries()) {
        if (kind === 'add') {
          const order = { number, price: pick + 1, remaining: 1, next: null } as LiveOrder
          ladder.add(order, pick + 1)
          plain = [...plain, order].toSorted((a, b) => (b.price! - a.price!) * direction)
        } else if (kind === 'ask') {
          expect(ladder.orders().map((order) => order.number)).toEqual(plain.map((order) => order.number))
        } else if (plain.length > 0) ladder.remove(plain.splice(kind === 'take' ? 0 : pick % plain.length, 1)[0]!)
        expect(ladder.best?.first?.number).toBe(plain[0]?.number)
        expect(ladder.depth).toBe(new Set(plain.map(({ price }) => price)).size)
      }
    }),
  )
})

test('a ladder is whole after it has let go of thousands of emptied levels', () => {
  const ladder = new Ladder('lowest')
  const orders = Array.from(
    { length: 9000 },
    (_, index) => ({ price: index + 1, remaining: 1, next: null }) as LiveOrder,
  )
  for (const order of orders) ladder.add(order, order.price!)
  for (const order of orders.toReversed()) if (order.price! % 3000 !== 1) ladder.remove(order)
  ladder.add(orders[4999]!, 5000)
  expect(ladder.levels().map(({ price }) => price)).toEqual([1, 3001, 5000, 6001])
})
