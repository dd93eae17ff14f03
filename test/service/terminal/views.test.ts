import { randomUUID } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import type { Rows } from '#shared/api/rows.ts'
import type { OwnOrder } from '#shared/api/terminal.ts'
import { openLive, type TestClient } from '#test/support/live.ts'
import { asExchange, decidedBy, FUTURE, MARKET, order } from './venue.ts'

const send = (client: TestClient, command: object, requestId: string = randomUUID()) =>
  client.request('terminal.command', { command, requestId })

async function open(time: string) {
  const live = await openLive(time, MARKET)
  const [alfa, beta, delta] = await Promise.all([live.signedIn('alfa'), live.signedIn('beta'), live.signedIn('delta')])
  return { live, alfa, beta, delta }
}

const TUESDAY = '2017-06-13T11:10'
const MONDAY = '2017-06-12T10:00'

describe('a command’s answer', () => {
  test('PUB-2 holds the member’s own side, and not the stop that its trade set off', async () => {
    const { alfa, beta, delta } = await open(TUESDAY)
    await send(beta, order('theirs', FUTURE, 'sell', 10, '160.50'))
    await send(delta, order('hidden', FUTURE, 'buy', 2, '160.50', { stop: { when: 'last>=', price: '160.50' } }))
    const at = '2017-06-13T11:10:00.000+02:00'
    const terms = { at, instrument: FUTURE, side: 'buy' }
    expect(await send(alfa, order('ours', FUTURE, 'buy', 3, '161'))).toEqual({
      ok: true,
      reports: [
        { type: 'order.placed', ...terms, id: 'ours', number: 3, price: '161.00', remaining: 3, status: 'resting' },
        {
          type: 'trade',
          ...terms,
          number: 1,
          kind: 'continuous',
          price: '160.50',
          quantity: 3,
          value: '358236.00',
          order: 'ours',
          deal: null,
          account: null,
          cancelled: false,
        },
      ],
    })
    expect((await delta.view('terminal.trades')).rows).toMatchObject([{ number: 2, order: 'hidden' }])
  })

  test('is the same when it is resent, even after a restart, and nothing is done twice', async () => {
    const { live, alfa, beta } = await open(TUESDAY)
    await send(beta, order('s', 'PMOZE_A', 'sell', 9000, '25.40'))
    const [buying, tooDear] = [order('b', 'PMOZE_A', 'buy', 1000, '25.40'), order('c', 'PMOZE_A', 'buy', 1e9, '25.40')]
    const [first, twin, refused] = await Promise.all([
      send(alfa, buying, '1'),
      send(alfa, buying, '1'),
      send(alfa, tooDear, '2'),
    ])
    expect(first.reports).toHaveLength(2)
    expect(twin).toEqual(first)
    expect(refused.refusal).toMatchObject({ code: 'limit-exceeded', rule: 'COV-2' })
    // Another member's request id is its own.
    expect((await send(beta, { cmd: 'order.cancel', id: 's' }, '1')).reports).toMatchObject([
      { status: 'cancelled', remaining: 8000 },
    ])

    await live.stop()
    await live.start()
    const again = await live.signedIn('alfa')
    expect([await send(again, buying, '1'), await send(again, tooDear, '2')]).toEqual([first, refused])
    expect(live.venue.state.counters).toMatchObject({ order: 2, trade: 1 })
  })

  test('a request id that is used for another command is a problem, and not the first one’s answer', async () => {
    const { live, alfa } = await open(TUESDAY)
    const buying = (quantity: number) => send(alfa, order('b', FUTURE, 'buy', quantity, '160'), '1')
    const atOnce = await Promise.allSettled([buying(1), buying(2)])
    expect(atOnce.map(({ status }) => status)).toEqual(['fulfilled', 'rejected'])
    await expect(buying(3)).rejects.toThrow('was used for another command')
    expect(live.venue.state.counters.order).toBe(1)
  })

  test('the member is the one that signed in, and names are of bounded length', async () => {
    const { live, alfa } = await open(TUESDAY)
    await expect(send(alfa, { ...order('x', FUTURE, 'buy', 1, '160'), member: 'BETA' })).rejects.toThrow(
      'only in its name',
    )
    await expect(send(alfa, order('x'.repeat(65), FUTURE, 'buy', 1, '160'))).rejects.toThrow('at most 64 characters')
    await expect(live.connect('terminal').view('terminal.quotes')).rejects.toThrow('Sign in first')
    expect(live.venue.state.counters.order).toBe(0)
  })

  test('a member’s rate is shared by its terminals, and costs the others nothing', async () => {
    const { live, alfa, beta } = await open(TUESDAY)
    const terminals = [alfa, await live.signedIn('alfa')]
    const flood = await Promise.allSettled(
      Array.from({ length: 3000 }, (_, n) => send(terminals[n % 2] ?? alfa, { cmd: 'order.cancel', id: 'none' })),
    )
    expect(flood.slice(0, 400).every(({ status }) => status === 'fulfilled')).toBe(true)
    expect(String(flood.find((one) => one.status === 'rejected')?.reason)).toContain('200 commands a second')
    expect((await send(beta, order('s', FUTURE, 'sell', 1, '160'))).ok).toBe(true)
  })
})

describe('the public market', () => {
  test('PUB-3 shows the five best levels, without local and waiting orders', async () => {
    const { alfa, beta } = await open(TUESDAY)
    for (const step of [0, 0, 1, 2, 3, 4, 5, 6])
      await send(beta, order(randomUUID(), FUTURE, 'sell', 2, `16${step}.00`))
    await send(beta, order('local', FUTURE, 'buy', 1, '159', { local: true }))
    await send(beta, order('stop', FUTURE, 'buy', 1, '159', { stop: { when: 'last<=', price: '150' } }))
    const market = await alfa.view('terminal.instrument', { instrument: FUTURE })
    expect(market.sells.map(Object.values)).toEqual([
      ['160.00', 4, 2],
      ['161.00', 2, 1],
      ['162.00', 2, 1],
      ['163.00', 2, 1],
      ['164.00', 2, 1],
    ])
    expect(market).toMatchObject({ buys: [], bid: null, ask: '160.00', staticBand: ['144.00', '176.00'] })
  })

  test('PUB-3 the Board’s delay hides one market until it ends, but not the member’s own trades', async () => {
    const { live, alfa, beta } = await open(TUESDAY)
    await asExchange(live, {
      cmd: 'publication.delay',
      market: 'RIF',
      reason: 'Błędne dane',
      until: '11:30',
      ...decidedBy('board', '11:10'),
    })
    await send(beta, order('s', FUTURE, 'sell', 5, '161.17'))
    await send(beta, order('g', 'PMOZE_A', 'sell', 5, '25.40'))
    await send(alfa, order('b', FUTURE, 'buy', 2, '161.17'))
    const seen = async () => [
      await alfa.view('terminal.quotes'),
      await alfa.view('terminal.instrument', { instrument: FUTURE }),
    ]
    const [quotes, market] = await seen()
    expect(market).toMatchObject({
      delayed: true,
      phase: 'continuous',
      sells: [],
      trades: [],
      dynamicBand: null,
      volume: null,
    })
    expect(JSON.stringify([quotes, market])).not.toContain('161.17')
    expect(quotes[0]).toMatchObject({ instrument: 'PMOZE_A', delayed: false, ask: '25.40' })
    expect((await alfa.view('terminal.trades')).rows).toMatchObject([{ price: '161.17' }])
    expect((await alfa.view('terminal.announcements'))[0].body.en).toContain('Błędne dane')

    live.runUntil('11:30')
    expect((await seen())[1]).toMatchObject({ delayed: false, last: '161.17', trades: [{ quantity: 2 }] })
  })

  test('PUB-2 results show once they are published, and the settlement price once it is final', async () => {
    const { live, alfa, beta } = await open(TUESDAY)
    await send(beta, order('s', FUTURE, 'sell', 2, '161'))
    await send(alfa, order('b', FUTURE, 'buy', 2, '161'))
    live.runUntil('14:05')
    const line = async () => (await alfa.view('terminal.results')).instruments.find((one) => one.instrument === FUTURE)
    expect(await line()).toBeUndefined()
    await asExchange(live, { cmd: 'results.publish', publication: 'session' })
    expect(await line()).toMatchObject({ session: { open: '161.00', volume: 2 }, settlement: null })
    await asExchange(live, { cmd: 'clearing.handover', market: 'RIF' })
    expect(await line()).toMatchObject({ settlement: '161.00' })
  })
})

describe('a member’s own lists', () => {
  test('orders come in pages, and finished ones are today’s', async () => {
    const { live, alfa } = await open(TUESDAY)
    await Promise.all(Array.from({ length: 130 }, (_, n) => send(alfa, order(`b${n}`, FUTURE, 'buy', 1, '159'))))
    await send(alfa, { cmd: 'order.cancel', id: 'b129' })
    const first = await alfa.view('terminal.orders')
    const second = await alfa.view('terminal.orders', { before: first.rows.at(-1).number })
    expect([first.rows[0].id, first.rows.length, first.hasOlder, second.rows.length, second.hasOlder]).toEqual([
      'b128',
      100,
      true,
      29,
      false,
    ])
    expect((await alfa.view('terminal.orders', { finished: true })).rows).toMatchObject([
      { id: 'b129', status: 'cancelled' },
    ])

    await send(alfa, order('whole', FUTURE, 'sell', 1, '159'))
    expect((await alfa.view('terminal.orders', { finished: true })).rows.map(({ id }) => id)).toEqual([
      'whole',
      'b129',
      'b0',
    ])

    live.runUntil('2017-06-14T10:00')
    await send(alfa, order('next', FUTURE, 'buy', 1, undefined, { validity: 'fak' }))
    expect((await alfa.view('terminal.orders', { finished: true })).rows).toMatchObject([
      { id: 'next', status: 'killed' },
    ])
    expect(await alfa.request('terminal.order', { id: 'b1' })).toMatchObject({ status: 'expired' })
  })

  test('two members that follow the same view each get their own', async () => {
    const { alfa, beta } = await open(TUESDAY)
    await Promise.all([alfa.subscribe('terminal.orders'), beta.subscribe('terminal.orders')])
    await Promise.all([
      send(alfa, order('a', FUTURE, 'buy', 1, '159')),
      send(beta, order('b', FUTURE, 'sell', 1, '161')),
    ])
    const updates = (client: TestClient) =>
      client.received.flatMap((one) =>
        one.type === 'update' ? [[one.number, ...(one.data as Rows<OwnOrder>).rows.map(({ id }) => id)]] : [],
      )
    await expect
      .poll(() => [updates(alfa), updates(beta)])
      .toEqual([
        [[1], [2, 'a']],
        [[1], [2, 'b']],
      ])
  })

  test('COR-2 a suspension is announced at once, and whoever saw it gets a correction if it was a slip', async () => {
    const { live, alfa } = await open(TUESDAY)
    await asExchange(live, {
      cmd: 'trading.suspend',
      id: 'S',
      instruments: ['PMOZE_A'],
      ground: 'technical',
      reason: 'Awaria łącza',
    })
    expect(await alfa.view('terminal.announcements')).toMatchObject([
      { personal: false, subject: { pl: 'RPM: zawieszenie obrotu' } },
    ])
    await asExchange(live, { cmd: 'trading.retract', id: 'S', reason: 'Pomyłka' })
    expect(await alfa.view('terminal.announcements')).toMatchObject([
      { body: { pl: expect.stringContaining('PMOZE_A wpisano omyłkowo') } },
    ])
  })
})

describe('OTC deals', () => {
  const deal = (id: string, more: object = {}) => ({
    cmd: 'otc.enter',
    id,
    instrument: 'PMOZE_A',
    kind: 'tpr',
    side: 'sell',
    counterparty: 'A-71',
    quantity: 1000,
    price: '80.00',
    ...more,
  })

  test('OTC-2 under OZE a TPR’s parties know each other by OTC code, in refusals too', async () => {
    const { alfa, beta } = await open(MONDAY)
    await send(beta, deal('D1'))
    await send(beta, deal('D2', { kind: 'tpnr', counterparty: 'ALFA' }))
    expect(await alfa.view('terminal.deals')).toMatchObject([
      { id: 'D2', counterparty: 'BETA' },
      { id: 'D1', counterparty: 'B-52', side: 'buy', value: '80.00', actions: ['confirm'] },
    ])
    expect((await beta.view('terminal.deals'))[1]).toMatchObject({
      counterparty: 'A-71',
      actions: ['modify', 'withdraw'],
    })
    const { refusal } = await send(beta, deal('D3', { counterparty: 'G-94' }))
    expect(refusal.message).toEqual({
      en: 'The counterparty is not admitted to the RPM.',
      pl: 'Kontrahent nie ma dopuszczenia do działania na rynku RPM.',
    })
    expect((await beta.request('terminal.counterparties')).map(Object.keys)).toEqual(Array(3).fill(['id', 'name']))
  })

  test('another pair’s deal is answered as one that does not exist, whatever is resent', async () => {
    const { alfa, beta, delta } = await open(MONDAY)
    const attempts = ['otc.confirm', 'otc.withdraw', 'otc.modify'].map((cmd) => ({
      cmd,
      id: 'D1',
      price: cmd === 'otc.modify' ? '1' : undefined,
    }))
    const answers = () => Promise.all(attempts.map((command) => send(delta, command)))
    const before = await answers()
    expect(before.map(({ refusal }) => refusal.code)).toEqual(['unknown', 'unknown', 'unknown'])
    await send(beta, deal('D1'))
    expect(await answers()).toEqual(before)
    await send(alfa, { cmd: 'otc.confirm', id: 'D1' })
    expect(await send(delta, { cmd: 'otc.confirm', id: 'D1' }, 'once')).toEqual(before[0])
    expect(await send(delta, { id: 'D1', cmd: 'otc.confirm' }, 'once')).toEqual(before[0])
    expect(await delta.view('terminal.deals')).toEqual([])
  })

  test('PUB-2 their results wait for the chair, and do not tell of the other side’s cover', async () => {
    const { live, alfa, beta } = await open(MONDAY)
    await send(beta, deal('good'))
    await send(beta, deal('short', { instrument: 'PMEF_F', kind: 'tpnr', counterparty: 'ALFA', quantity: 2_000_000 }))
    for (const id of ['good', 'short']) await send(alfa, { cmd: 'otc.confirm', id })
    const statement = () => alfa.request('terminal.statement', { date: '2017-06-12', format: 'csv', language: 'en' })
    const outcomes = async (client: TestClient) =>
      (await client.view('terminal.deals')).map(({ status, reason }) => [status, reason])
    live.runUntil('13:35')
    await asExchange(live, { cmd: 'otc.accept' })
    expect(await outcomes(alfa)).toEqual([
      ['decided', null],
      ['decided', null],
    ])
    expect((await alfa.view('terminal.trades')).rows).toEqual([])
    await expect(statement()).rejects.toThrow('between 14:00 and 15:00')

    live.runUntil('14:00')
    await asExchange(live, { cmd: 'results.publish', publication: 'otc-parties' })
    expect(await outcomes(alfa)).toEqual([
      ['removed', 'counterparty'],
      ['accepted', null],
    ])
    expect((await outcomes(beta))[0]).toEqual(['removed', 'holdings-exceeded'])
    expect((await alfa.view('terminal.trades')).rows).toMatchObject([{ deal: 'good', value: '80.00' }])
    const csv = Buffer.from((await statement()).base64, 'base64').toString()
    expect(csv).toMatch(/PMOZE_A.*good/)
    expect(csv).not.toContain('BETA')

    const inPublic = async () => (await alfa.view('terminal.results', { date: '2017-06-12' })).instruments
    expect([await inPublic(), (await alfa.view('terminal.instrument', { instrument: 'PMOZE_A' })).trades]).toEqual([
      [],
      [],
    ])
    live.runUntil('2017-06-13T10:00')
    await asExchange(live, { cmd: 'results.publish', publication: 'otc-public', date: '2017-06-12' })
    expect(await inPublic()).toMatchObject([{ instrument: 'PMOZE_A', session: null, otc: { index: '80.00', tpr: 1 } }])
  })

  test('PUB-2 their parties have the results at 15:00 even if the chair is late', async () => {
    const { live, alfa, beta } = await open(MONDAY)
    await send(beta, deal('good'))
    await send(alfa, { cmd: 'otc.confirm', id: 'good' })
    live.runUntil('14:59')
    await asExchange(live, { cmd: 'otc.accept' })
    expect(await alfa.view('terminal.deals')).toMatchObject([{ status: 'decided' }])
    live.runUntil('15:00')
    expect(await alfa.view('terminal.deals')).toMatchObject([{ status: 'accepted' }])
  })
})
