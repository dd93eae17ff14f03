import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { Ladder, type Queued } from '#main/engine/book/ladder.ts'
import { CompactList, type Layout } from '#main/engine/structures/compact-list.ts'
import { hashOf } from '#main/engine/structures/hash.ts'
import { Heap } from '#main/engine/structures/heap.ts'
import { IdMap, type Chained } from '#main/engine/structures/id-map.ts'
import { IdSet } from '#main/engine/structures/id-set.ts'
import { ORDER_LAYOUT, TRADE_LAYOUT } from '#main/engine/structures/layouts.ts'
import { LinkedSet } from '#main/engine/structures/linked-set.ts'
import { ShapeMap } from '#main/engine/structures/shape-map.ts'
import { unpackOrder } from '#main/engine/state/packed-order.ts'
import { packTrade, unpackTrade } from '#main/engine/state/packed-trade.ts'
import { minus, plus, whole } from '#main/engine/structures/whole.ts'
import type { SessionTrade, Trade } from '#shared/records/trading.ts'

// Each structure is held to the plain one that it stands in for.

interface Item extends Queued<Item> {
  number: number
  price: number
}

const itemOf = (number: number, price = 1): Item => ({
  number,
  price,
  remaining: 1,
  previous: null,
  next: null,
  level: null,
})
const numbers = (items: Iterable<Item>) => [...items].map(({ number }) => number)
const steps = <Action extends string>(...actions: Action[]) =>
  fc.array(fc.tuple(fc.constantFrom(...actions), fc.nat(40)), { maxLength: 300, size: 'max' })

test('a linked set is a Set', async () => {
  await fc.assert(
    fc.property(steps('toggle'), (actions) => {
      const items = Array.from({ length: 41 }, (_, number) => itemOf(number))
      const [linked, plain] = [new LinkedSet<Item>(), new Set<Item>()]
      for (const [, pick] of actions) {
        const action = plain.has(items[pick]!) ? 'delete' : 'add'
        for (const set of [linked, plain]) set[action](items[pick]!)
        expect([linked.size, linked.first?.number, numbers(linked)]).toEqual([
          plain.size,
          numbers(plain)[0],
          numbers(plain),
        ])
      }
    }),
  )
})

test('a heap gives what a sorted array does', async () => {
  await fc.assert(
    fc.property(steps('add', 'add', 'take'), (actions) => {
      const heap = new Heap<number>()
      let plain: number[] = []
      for (const [action, rank] of actions) {
        if (action === 'add') {
          heap.add(rank, rank)
          plain = [...plain, rank].toSorted((a, b) => a - b)
        }
        expect(action === 'take' ? heap.takeLowest() : heap.lowest).toBe(action === 'take' ? plain.shift() : plain[0])
      }
    }),
  )
})

test('MAT-1: a ladder orders as a stable sort does', async () => {
  await fc.assert(
    fc.property(fc.constantFrom(1, -1), steps('add', 'add', 'add', 'remove', 'take'), (direction, actions) => {
      const ladder = new Ladder<Item>(direction === 1 ? 'highest' : 'lowest')
      let plain: Item[] = []
      for (const [number, [action, pick]] of actions.entries()) {
        if (action === 'add') {
          const item = itemOf(number, pick)
          ladder.add(item, pick)
          plain = [...plain, item].toSorted((a, b) => (b.price - a.price) * direction)
        } else if (plain.length > 0) {
          const item = plain.splice(action === 'take' ? 0 : pick % plain.length, 1)[0]!
          ladder.remove(item)
        }
        const prices = new Set(plain.map(({ price }) => price))
        expect([ladder.depth, ladder.best?.price]).toEqual([prices.size, plain[0]?.price])
        const reaching = new Set([...prices].filter((price) => (price - pick) * direction >= 0))
        expect([numbers(ladder.orders()), ladder.countReaching(pick)]).toEqual([numbers(plain), reaching.size])
      }
    }),
  )
})

test('a shape map is a Map by the name and the fields’ names', async () => {
  const command = fc
    .tuple(
      fc.constantFrom<unknown>('a', 'b', 7),
      fc.shuffledSubarray(['cmd', 'x', 'y']),
      fc.constantFrom<unknown>(1, undefined),
    )
    .map(([cmd, fields, value]) => Object.fromEntries(fields.map((field) => [field, field === 'cmd' ? cmd : value])))
  await fc.assert(
    fc.property(fc.array(command, { maxLength: 300, size: 'max' }), (commands) => {
      const [quick, plain] = [new ShapeMap<number>(), new Map<string, number>()]
      for (const [number, one] of commands.entries()) {
        const key = JSON.stringify([one.cmd, Object.keys(one)])
        expect([quick.get(one), quick.size]).toEqual([plain.get(key), plain.size])
        if (plain.has(key)) continue
        quick.set(one, number)
        plain.set(key, number)
      }
    }),
  )
})

test('an id’s hash does not depend on what was hashed before', async () => {
  await fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom('', 'a', 'b'), fc.nat(2))), (calls) => {
      const afresh = calls.map(([text, salt]) => {
        hashOf('another', 9)
        return hashOf(text, salt)
      })
      expect(calls.map(([text, salt]) => hashOf(text, salt))).toEqual(afresh)
    }),
  )
})

async function expectLikeArray<Kept>(layout: Layout<Kept>, base: Kept, others: Partial<Kept>[]) {
  const item = fc.subarray(others, { maxLength: 2 }).map((changes) => Object.assign({}, base, ...changes))
  await fc.assert(
    fc.property(fc.array(item, { maxLength: 600, size: 'max' }), fc.nat(), fc.nat(300), (items, pick, count) => {
      const list = new CompactList(layout)
      for (const one of items) list.push(one)
      const from = pick % (items.length + 1)
      for (const to of [undefined, from + count])
        expect(JSON.stringify(list.slice(from, to))).toBe(JSON.stringify(items.slice(from, to)))
    }),
    { numRuns: 30 },
  )
}

const eachField = <Kept extends object>(other: Kept) =>
  Object.entries(other).map(([field, value]) => ({ [field]: value }) as Partial<Kept>)

test('a compact list gives back every field of its orders', async () => {
  // oxfmt-ignore
  const [base, other] = [
    unpackOrder([1, 'A', 'a', 'X', 'buy', 5, 'day', null, null, null, null, null, 'filled', 0, 7, 1, 1e12, null, null, null]),
    unpackOrder([
      2, 'B', 'b', 'Y', 'sell', null, 'date', '2017-06-14', 5, 'own', { when: 'last<=', price: 1, instrument: 'X' },
      'asked', 'cancelled', 1e10, 8, 2, 2e12, '2017-06-13', [4], null,
    ]),
  ]
  await expectLikeArray(ORDER_LAYOUT, base, eachField(other))
})

test('a compact list and a packing give back every field of their trades', async () => {
  // oxfmt-ignore
  const tradeOf = (n: number, kind: SessionTrade['kind']): SessionTrade => ({
    number: n, at: n * 1e12, date: `2017-06-1${n}`, instrument: `I${n}`, kind, price: n + 10, quantity: n + 20,
    value: n + 30, buyer: `B${n}`, seller: `S${n}`, buyOrder: `b${n}`, sellOrder: `s${n}`,
    buyNumber: n + 40, sellNumber: n + 50,
  })
  const others: Partial<Trade>[] = [
    ...eachField(tradeOf(2, 'continuous')),
    { cancelledAt: 5 },
    { kind: 'tpr', deal: 'one' },
    { kind: 'tpr', deal: 'two' },
  ]
  await expectLikeArray<Trade>(TRADE_LAYOUT, tradeOf(1, 'fixing'), others)
  for (const other of [...others, { buyAccount: 'own' }, { sellAccount: 'client' }]) {
    const trade = { type: 'trade', ...tradeOf(1, 'fixing'), ...other } as Trade
    expect(unpackTrade(JSON.parse(JSON.stringify(packTrade(trade))))).toStrictEqual(trade)
  }
})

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

const ids = fc.array(fc.oneof(fc.nat(150).map(String), fc.string({ maxLength: 2, unit: 'binary' })), {
  maxLength: 300,
  size: 'max',
})

test('ORD-11: an id set is a Set', async () => {
  await fc.assert(
    fc.property(fc.string(), ids, (seed, asked) => {
      const [quick, plain] = [new IdSet(seed), new Set<string>()]
      for (const id of asked) {
        expect(quick.has(id)).toBe(plain.has(id))
        if (!plain.has(id)) for (const set of [quick, plain]) set.add(id)
      }
      expect(quick.values()).toEqual([...plain])
    }),
  )
})

test('an id map is a Map, but for its order', async () => {
  interface Entry extends Chained<Entry> {}
  await fc.assert(
    fc.property(fc.string(), ids, (seed, toggled) => {
      const [quick, plain] = [new IdMap<Entry>(seed), new Map<string, Entry>()]
      for (const id of toggled) {
        const entry = plain.get(id) ?? { id, idHash: 0, nextInBucket: null }
        if (plain.delete(id)) quick.delete(entry)
        else {
          plain.set(id, entry)
          quick.add(entry)
        }
        expect(quick.get(id)).toBe(plain.get(id))
      }
      expect(quick.size).toBe(plain.size)
      expect([...quick.values()].map(({ id }) => id).toSorted()).toEqual([...plain.keys()].toSorted())
    }),
  )
})
