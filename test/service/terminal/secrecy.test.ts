import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { printMoney } from '#main/engine/clearing/cover.ts'
import { sendFigures } from '#main/rehearsal/market/clearing-house.ts'
import { members } from '#main/rehearsal/market/members.ts'
import { SAMPLE_CAST, sampleSetUp } from '#main/rehearsal/market/sample-venue.ts'
import { routineChair } from '#main/rehearsal/routine.ts'
import type { Announcement, OwnDeal, OwnOrder, OwnTrade } from '#shared/api/terminal.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { printGrosze } from '#shared/money.ts'
import { MINUTE, printInstant } from '#shared/time.ts'
import { openLive, SEED } from '#test/support/live.ts'
import { granted } from '#test/support/rights.ts'
import { asExchange, decidedBy, order } from './venue.ts'

const MEMBER = 'ZETA'
const APPLICANT = 'KAPPA'
const CONTRACT = 'F_TGe24_Y-00-18'
const CASE = 'sprawa-pomylki-maklera'
const HALT_REASON = `Błędne zlecenie członka ${APPLICANT}`

type Seen = OwnTrade & Pick<OwnOrder, 'id'> & Partial<Pick<OwnDeal, 'counterparty'> & Pick<Announcement, 'subject'>>

/** Every object inside a value. */
function* objectsIn(value: unknown): Generator<Seen> {
  if (typeof value !== 'object' || value === null) return
  if (!Array.isArray(value)) yield value as Seen
  for (const part of Object.values(value)) yield* objectsIn(part)
}

/** Which of the secrets stand in it as whole words. */
function found(secrets: Set<string>, value: unknown): string[] {
  const words = new Set(JSON.stringify(value).match(/[\p{L}\d][\p{L}\d_.-]*[\p{L}\d]/gu))
  return [...secrets].filter((secret) => words.has(secret))
}

test('PUB-2 PUB-3 ERR-4 AUC-5 all that a member or the public receives over an OTC day and a session day gives nobody else away', async () => {
  const live = await openLive('2017-06-12T07:00', [...sampleSetUp('2017-06-12')])
  const { venue } = live
  for (const { command } of sendFigures(venue.state, SAMPLE_CAST))
    await asExchange(live, { ...command, ...decidedBy('clearing', '07:00') })
  venue.actors = [
    members({ seed: venue.state.seed, weather: { mood: 'busy', from: '2017-06-12' }, cast: SAMPLE_CAST }),
    routineChair,
  ]

  const terminal = await live.signedIn(MEMBER.toLowerCase())
  const views = granted('broker').endpoints.filter(
    (name) => live.workstation.api.handlers.get(name)?.kind === 'view' && name !== 'terminal.instrument',
  )
  const asked: [string, object][] = [
    ...views.map((name): [string, object] => [name, {}]),
    ['terminal.orders', { finished: true }],
    ...[...venue.state.instruments.keys()].map((instrument): [string, object] => [
      'terminal.instrument',
      { instrument },
    ]),
  ]
  for (const [name, params] of asked) await terminal.subscribe(name, params)
  const visitor = live.connect('terminal', { isPublic: true })
  const open = granted('public').endpoints
  const askedInPublic = [
    ...open.filter((name) => name.startsWith('public.')).map((name): [string, object] => [name, {}]),
    ...asked.filter(([name]) => open.includes(name)),
  ]
  expect(new Set(askedInPublic.map(([name]) => name))).toEqual(new Set(open))
  const send = (command: object) => terminal.request('terminal.command', { command, requestId: randomUUID() })
  const [ownCover, othersCover] = [new Set(['0.00']), new Set<string>()]

  /** Looks at every view, takes what is on offer, and tries its luck with the others' business. */
  async function lookAndAct(): Promise<void> {
    for (const [name, params] of asked) await terminal.view(name, params)
    for (const [name, params] of askedInPublic) await visitor.view(name, params)
    for (const [id, { limit, traded, reserved }] of venue.state.members)
      (id === MEMBER ? ownCover : othersCover)
        .add(printMoney(limit))
        .add(printMoney(BigInt(limit) + BigInt(traded) - BigInt(reserved)))
    const foreign = [...venue.state.records.deals.live.values()].findLast(
      (deal) => ![deal.seller, deal.buyer].includes(MEMBER),
    )
    if (foreign) expect((await send({ cmd: 'otc.confirm', id: foreign.id })).refusal.code).toBe('unknown')
    const theirs = [...(venue.state.members.get('ALFA')?.orders.values() ?? [])].at(-1)?.id
    if (theirs) await terminal.request('terminal.order', { id: theirs })
    for (const code of ['PMOZE_A', 'F_TGe24_M-07-17'])
      await send(order(randomUUID(), code, 'buy', 1, undefined, { validity: 'fak' }))
  }

  async function passTo(time: string): Promise<void> {
    const from = live.clock.time
    live.clock.set(time)
    const to = live.clock.time
    for (let next = from; next < to;) {
      next = Math.min(to, next + 20 * MINUTE)
      live.runUntil(printInstant(next))
      if (/T(?:0[89]|1[0-5])/.test(printInstant(next))) await lookAndAct()
    }
  }

  await passTo('10:00')
  const deal = { cmd: 'otc.enter', instrument: 'PMOZE_A', side: 'buy', quantity: 1000, price: '30.00' }
  expect((await send({ ...deal, id: 'own-tpr', kind: 'tpr', counterparty: 'OTC01' })).ok).toBe(true)
  expect((await send({ ...deal, id: 'not-admitted', kind: 'tpr', counterparty: 'OTC11' })).ok).toBe(false)
  await asExchange(live, { cmd: 'otc.confirm', member: 'ALFA', id: 'own-tpr' })

  // An error trade with the member on its other side, and a suspension whose reason names the applicant.
  await passTo('2017-06-13T10:00')
  await asExchange(live, {
    cmd: 'orders.cancel',
    instrument: CONTRACT,
    reason: 'Porządki',
    ...decidedBy('board', '10:00'),
  })
  const price = printGrosze(venue.state.instruments.get(CONTRACT)?.marks.at(-1)?.price ?? 0)
  await send(order('own-side', CONTRACT, 'buy', 3, price))
  await asExchange(live, { ...order('slip-of-the-finger', CONTRACT, 'sell', 3, price), member: APPLICANT })
  await asExchange(live, {
    cmd: 'cancellation.request',
    id: CASE,
    member: APPLICANT,
    order: 'slip-of-the-finger',
    error: 'side',
    receivedAt: '10:00',
  })
  await asExchange(live, { cmd: 'cancellation.notify', id: CASE, sentAt: '10:00' })
  await asExchange(live, {
    cmd: 'trading.suspend',
    id: CASE,
    instruments: [CONTRACT],
    ground: 'error-trade',
    reason: HALT_REASON,
    until: '10:30',
    ...decidedBy('board', '10:00'),
  })
  await passTo('10:05')
  expect((await send(order('halted', CONTRACT, 'buy', 1, price))).refusal.code).toBe('suspended')
  await asExchange(live, {
    cmd: 'cancellation.statement',
    id: CASE,
    member: MEMBER,
    consent: true,
    receivedAt: '10:05',
  })
  await asExchange(live, {
    cmd: 'cancellation.decide',
    id: CASE,
    cancel: true,
    reason: HALT_REASON,
    ...decidedBy('board', '10:05'),
  })

  // The chair's own words: to all, to the member with another, to others alone, and in the log.
  const announce = (text: string, members?: string[]) =>
    asExchange(live, { cmd: 'announcement.make', title: text, text, members })
  await announce('dla-wszystkich')
  await asExchange(live, { cmd: 'announcement.make', title: 'dla-publiczności', text: 'jawny', public: true })
  await announce('dla-dwojga', [MEMBER, APPLICANT])
  await announce('tylko-dla-innych', [APPLICANT, 'ALFA'])
  const notice = venue.state.records.notices.count
  await asExchange(live, { cmd: 'notice.append', notice, text: 'dopisek-dla-innych' })
  await asExchange(live, { cmd: 'log.write', kind: 'call', text: 'notatka-o-rozmowie', member: MEMBER })
  expect(await terminal.request('terminal.shown', { notices: [notice] })).toEqual([])
  await expect(terminal.view('log', { date: '2017-06-13' })).rejects.toThrow(/./)
  await passTo('10:45')
  await asExchange(live, { cmd: 'announcement.withdraw', notice, reason: 'wycofany-u-innych' })
  await passTo('16:00')
  const file = await terminal.request('terminal.statement', {
    date: '2017-06-12',
    to: '2017-06-13',
    format: 'csv',
    language: 'pl',
  })
  const statement = Buffer.from(file.base64, 'base64')
    .toString()
    .split(/[;\r\n]/)

  const events: VenueEvent[] = [...venue.journal.entries()].flatMap((entry) => entry.events)
  const placed = events.filter((event) => event.type === 'order.placed')
  const trades = events.filter((event) => event.type === 'trade')
  const deals = events.filter((event) => event.type === 'deal.entered')
  const isOwn = ({ seller, buyer }: { seller: string; buyer: string }) => seller === MEMBER || buyer === MEMBER
  const objects = [...objectsIn(terminal.received)]

  // The days were busy, and the member saw them.
  expect(Math.min(placed.length / 1000, trades.length / 200, deals.length / 20)).toBeGreaterThan(1)
  const seenTrades = objects.filter((one) => 'cancelled' in one && 'side' in one)
  expect(new Set(seenTrades.map(({ kind }) => kind)).isSupersetOf(new Set(['continuous', 'tpr']))).toBe(true)
  expect(seenTrades.some(({ cancelled, order: id }) => cancelled && id === 'own-side')).toBe(true)
  const subjects = new Set(objects.map(({ subject }) => subject?.en?.replace(/.*: /, '')))
  for (const subject of [
    'suspension of trading',
    'request for your statement',
    'decision on cancelling trades',
    'dla-wszystkich',
    'dla-dwojga',
  ])
    expect(subjects).toContain(subject)

  // Every order, trade and deal that it was shown is its own.
  const ownOrders = new Set(placed.filter(({ member }) => member === MEMBER).map(({ number }) => number))
  expect(objects.filter((one) => 'remaining' in one && !ownOrders.has(one.number))).toEqual([])
  const sideOf = new Map(trades.map(({ number, buyer, seller }) => [number, { buy: buyer, sell: seller }]))
  expect(seenTrades.filter(({ number, side }) => sideOf.get(number)?.[side] !== MEMBER)).toEqual([])
  const ownDeals = new Map(deals.filter(isOwn).map((one) => [one.id, one]))
  const seenDeals = objects.filter((one) => 'counterparty' in one)
  expect(seenDeals.filter(({ id }) => !ownDeals.has(id))).toEqual([])
  expect(seenDeals.find(({ id }) => id === 'own-tpr')?.counterparty).toBe('OTC01')

  // Beside those deals' counterparties, nothing names another member, its orders or its cover.
  for (const one of seenDeals) delete one.counterparty
  const others = SAMPLE_CAST.members
    .filter(({ id }) => id !== MEMBER)
    .flatMap(({ id }) => venue.state.members.get(id)?.details ?? [])
  const ownIds = new Set(placed.filter(({ member }) => member === MEMBER).map(({ id }) => id))
  const secrets = {
    identities: new Set(
      others.flatMap(({ id, name, otcCode, rspCode }) => [id, name.split(' ')[0] ?? '', otcCode, rspCode]),
    ),
    orders: new Set(placed.map(({ id }) => id)).difference(ownIds).difference(ownDeals),
    cover: othersCover.difference(ownCover),
    errorTrade: new Set([CASE, APPLICANT, 'slip-of-the-finger']),
    chairsWords: new Set(['tylko-dla-innych', 'dopisek-dla-innych', 'wycofany-u-innych', 'notatka-o-rozmowie']),
    seed: new Set([
      SEED,
      ...events.flatMap((event) => (event.type === 'auction.held' && event.auction?.draw?.hash) || []),
    ]),
  }
  const desk = await live.signedIn('chair')
  const atTheDesk = [events, await desk.view('members.cover')]
  for (const [kind, words] of Object.entries(secrets)) {
    expect(found(words, atTheDesk), `the search for ${kind} works`).not.toEqual([])
    expect(found(words, [terminal.received, statement]), kind).toEqual([])
    expect(found(words, visitor.received), `${kind}, in public`).toEqual([])
  }

  // The public saw the market and its own announcement, and nothing that is the member's or meant for members.
  const inPublic = [...objectsIn(visitor.received)]
  expect(new Set(inPublic.filter((one) => 'cancelled' in one).map(({ number }) => number)).size).toBeGreaterThan(100)
  const announced = new Set(inPublic.flatMap(({ subject }) => subject?.en?.replace(/.*: /, '') ?? []))
  expect([...announced]).toEqual(['dla-publiczności'])
  expect(found(new Set([MEMBER, ...ownIds, ...ownDeals.keys()]), visitor.received)).toEqual([])
})
