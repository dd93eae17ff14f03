import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { Indexer } from '#main/service/journal/indexer.ts'
import { STRETCH } from '#main/service/journal/search.ts'
import { DayTrades } from '#main/service/markets/day-trades.ts'
import { OpenVenue } from '#main/service/open-venue.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { PAGE_ROWS } from '#shared/api/markets.ts'
import { API } from '#test/support/rights.ts'
import { tempFolder } from '#test/support/temp.ts'

const FUTURE = 'M-07-17'

/** A venue on a Tuesday at 10:00, in a real file, with the handlers called as the service calls them. */
function openVenue() {
  const venue = StoredVenue.open(join(tempFolder(), 'venue.parkiet'))
  let at = Date.parse('2017-06-13T10:00+02:00')
  function run(...commands: object[]) {
    for (const command of commands) expect(venue.execute({ command, at }).refusal, JSON.stringify(command)).toBeNull()
    venue.commit()
  }
  let orders = 0
  const order = (side: string, quantity: number, price: number, instrument = 'PMOZE_A') => {
    const member = side === 'buy' ? 'ALFA' : 'BETA'
    return { cmd: 'order.place', member, id: `o${++orders}`, instrument, side, quantity, price: price.toFixed(2) }
  }
  run(
    { cmd: 'venue.open', seed: 's' },
    { cmd: 'member.add', id: 'ALFA' },
    { cmd: 'member.add', id: 'BETA' },
    { cmd: 'instrument.list', code: 'PMOZE_A', rulebook: 'oze' },
    {
      cmd: 'instrument.list',
      code: FUTURE,
      rulebook: 'rif-2017',
      tenor: 'month',
      delivery: '2017-07-01',
      reference: '160',
    },
    { cmd: 'clearing.limit', member: 'ALFA', amount: '9000000' },
    { cmd: 'clearing.holding', member: 'BETA', instrument: 'PMOZE_A', quantity: 9_000_000 },
  )
  const served = new OpenVenue('test', venue)
  onTestFinished(() => served.close())
  for (const Part of [DayTrades, Indexer]) served.parts.push(new Part(served))
  const ask = async (name: string, params: object) => {
    const handler = API.handlers.get(name)
    return JSON.parse(JSON.stringify(await handler?.bind(params)({ venue: served } as never)))
  }
  const search = (params: object) => ask('journal.search', { language: 'en', query: '', filter: 'all', ...params })
  return { run, order, ask, search, moveTo: (time: string) => (at = Date.parse(`${time}+02:00`)) }
}

it('AUC-1: the curves count orders at their own limit, and a stray limit stays out of focus', async () => {
  const { run, order, ask } = openVenue()
  run(
    order('buy', 10, 26),
    order('buy', 20, 25),
    order('buy', 1, 0.01),
    order('sell', 5, 24),
    order('sell', 40, 25),
    order('sell', 1, 9999),
  )
  const { auction } = await ask('market', { instrument: 'PMOZE_A' })
  expect(auction.curves.map(({ price, demand, supply }) => [price, demand, supply])).toEqual([
    [1, 31, 0],
    [2400, 30, 5],
    [2500, 30, 45],
    [2600, 10, 45],
    [999_900, 0, 46],
  ])
  expect(auction).toMatchObject({ focus: [2400, 2600], outlook: { prices: [2500], volume: 30 } })
})

it('a busy day’s price keeps its spike, and its trades come page by page, each once', async () => {
  const { run, order, ask } = openVenue()
  await ask('market', { instrument: FUTURE })
  const prices = Array.from({ length: 900 }, (_, index) => (index === 452 ? 163 : 160))
  run(...prices.flatMap((price) => [order('buy', 1, price, FUTURE), order('sell', 1, price, FUTURE)]))
  const market = await ask('market', { instrument: FUTURE })
  expect(market.prices.length).toBeLessThan(450)
  expect(market.prices.filter(({ price }) => price === 16_300)).toHaveLength(1)

  const numbers: number[] = []
  for (let hasOlder = true; hasOlder;) {
    const page = await ask('market.trades', { date: '2017-06-13', member: 'BETA', before: numbers.at(-1) })
    expect(page.rows.length).toBeLessThanOrEqual(PAGE_ROWS)
    numbers.push(...page.rows.map(({ number }) => number))
    hasOlder = page.hasOlder
  }
  expect(numbers).toEqual(prices.map((_, index) => 900 - index))
})

it('ERR-8: a cancelled trade leaves the price chart, and is marked in the list', async () => {
  const { run, order, ask } = openVenue()
  run(order('buy', 1, 161, FUTURE), order('sell', 1, 161, FUTURE))
  expect((await ask('market', { instrument: FUTURE })).prices).toHaveLength(1)
  run(
    { cmd: 'cancellation.request', id: 'c', member: 'ALFA', order: 'o1', error: 'price' },
    { cmd: 'cancellation.notify', id: 'c' },
    { cmd: 'cancellation.statement', id: 'c', member: 'BETA', consent: true },
    { cmd: 'cancellation.decide', id: 'c', by: 'board', cancel: true },
  )
  expect((await ask('market', { instrument: FUTURE })).prices).toEqual([])
  expect((await ask('market.trades', { date: '2017-06-13' })).rows).toMatchObject([{ cancelledAt: expect.any(Number) }])
})

it('a search reads one bounded stretch of the journal at a time, and misses nothing between them', async () => {
  const { run, search } = openVenue()
  const limit = (member: string, amount: number) => ({ cmd: 'clearing.limit', member, amount })
  // Both words are everywhere, so the index rules nothing out.
  const others = Array.from({ length: STRETCH.read - 1 }, (_, n) => (n % 2 ? limit('BETA', 1) : limit('ALFA', 777.77)))
  run(limit('BETA', 777.77), limit('BETA', 777.77), ...others)
  const first = await search({ query: 'beta 777,77' })
  expect(first).toMatchObject({ entries: [{ sequence: 9 }], next: 9 })
  expect(await search({ query: 'beta 777,77', before: first.next })).toMatchObject({
    entries: [{ sequence: 8 }],
    next: null,
  })
})

it('a day of the journal holds what the clock brought on it, even if that was written the next day', async () => {
  const { run, order, search, moveTo } = openVenue()
  run(order('buy', 10, 25), order('sell', 10, 25))
  moveTo('2017-06-14T09:00')
  run({ cmd: 'member.add', id: 'GAMMA' })
  const told = async (params: object) =>
    (await search(params)).entries.flatMap(({ lines }) => lines.map(({ text }) => text))
  expect(await told({ date: '2017-06-13', filter: 'trades' })).toEqual([expect.stringContaining('Trade 1 (fixing)')])
  expect(await told({ date: '2017-06-14', filter: 'trades' })).toEqual([])
  expect(await told({ date: '2017-06-12' })).toEqual([])
  expect((await told({ filter: 'decisions' })).join()).not.toContain('places order')
})

it('a large entry is found by any of its events, and read in full', async () => {
  const { run, order, ask, search } = openVenue()
  run({ cmd: 'batch', commands: Array.from({ length: 250 }, () => order('buy', 1, 25)) })
  const { entries } = await search({ query: 'o250:' })
  expect(entries).toMatchObject([
    { sequence: 8, untold: 249, lines: [{ text: expect.stringContaining('order o250') }] },
  ])
  const rest = await ask('journal.entry', { language: 'pl', sequence: 8, from: 200 })
  expect([rest.lines.length, rest.untold]).toEqual([50, 0])
  expect(await ask('journal.entry', { language: 'pl', sequence: 9, from: 0 })).toBeNull()
})
