import { describe, expect, test } from 'vitest'
import { openDuties } from '#main/engine/duties/reconcile.ts'
import { findOrder, tradesOn } from '#main/engine/state/lookup.ts'
import { planOn } from '#main/rehearsal/drills/fitting.ts'
import { shippedDrills } from '#main/rehearsal/drills/library.ts'
import { readDrill } from '#main/rehearsal/drills/read-drill.ts'
import { DrillRun } from '#main/rehearsal/drills/drill-run.ts'
import { inventedFirm, inventedPerson } from '#main/rehearsal/market/invented.ts'
import { modelOf, SAMPLE_MODEL, type VenueModel } from '#main/rehearsal/market/model.ts'
import { readCast } from '#main/rehearsal/market/read-cast.ts'
import { freePlan } from '#main/rehearsal/plan.ts'
import { playOut } from '#main/rehearsal/play.ts'
import { carryOn, simulate } from '#main/rehearsal/simulation.ts'
import { scriptOf } from '#main/rehearsal/world/world.ts'
import { venueInMemory } from '#main/service/scenario-run.ts'
import { instantAt, printInstant, timeOfDay, timeOfDayOf } from '#shared/time.ts'
import { runToEnd } from './chairs.ts'
import { FIRMS, OPENED_ON, openOtherVenue, OTHER_VENUE, PRICES, releasedFile, tradedOtherVenue } from './other-venue.ts'
import { assertCarelessChairFails, assertGoodChairPasses, injectedPlan } from './trials.ts'

const original = tradedOtherVenue().state
const real = modelOf(original, { names: 'real' })
const { drills } = shippedDrills()
const drillNamed = (id: string) => drills.find(({ briefing }) => briefing.id === id)!
const minuteOf = (at: number) => printInstant(at).slice(0, 16)

function playedOn(model: VenueModel, date: string) {
  const venue = venueInMemory()
  const to = instantAt(date, timeOfDay(19))
  const played = [...simulate(venue, { ...freePlan('day', { mood: 'calm', from: date }, to, model), from: date, to })]
  const trades = tradesOn(venue.state, date).filter((trade) => 'buyOrder' in trade)
  return { state: venue.state, trades, refused: played.filter(({ outcome }) => outcome.refusal) }
}

describe('a day on another venue', () => {
  const { state, trades, refused } = playedOn(real, '2026-03-11')
  const before = tradesOn(original, OPENED_ON).filter((trade) => 'buyOrder' in trade)
  const mean = (numbers: number[]) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length

  test('AMD-2 TIM-4 TIM-5: has its members in its instruments, in its hours, with nothing refused or left owed', () => {
    expect(refused).toEqual([])
    expect(openDuties(state)).toEqual([])
    expect([...state.members.keys()]).toEqual(FIRMS)
    expect(new Set(trades.flatMap(({ buyer, seller }) => [buyer, seller])).size).toBeGreaterThan(40)
    expect(new Set(trades.map(({ instrument }) => instrument))).toEqual(new Set(original.instruments.keys()))
    const fixings = trades.filter(({ kind }) => kind === 'fixing')
    expect(new Set(fixings.map(({ at }) => timeOfDayOf(at)))).toEqual(new Set([timeOfDay(10, 5)]))
    expect(timeOfDayOf(trades.at(-1)!.at)).toBeGreaterThan(timeOfDay(15))
  })

  test('keeps its prices, sizes and pace', () => {
    const near = (given: number, wanted: number, by: number) => {
      expect(given / wanted).toBeGreaterThan(1 / by)
      expect(given / wanted).toBeLessThan(by)
    }
    near(trades.length, before.length, 1.4)
    for (const code of original.instruments.keys()) {
      const [now, then] = [trades, before].map((all) => all.filter(({ instrument }) => instrument === code))
      near(now![0]!.price, then!.at(-1)!.price, 1.04)
      near(mean(now!.map(({ quantity }) => quantity)), mean(then!.map(({ quantity }) => quantity)), 2)
    }
  })

  test('has those sell who sold before', () => {
    const bought = new Set(before.map(({ buyer }) => buyer))
    const sellers = new Set(before.map(({ seller }) => seller).filter((member) => !bought.has(member)))
    const count = (side: 'buyer' | 'seller') => trades.filter((trade) => sellers.has(trade[side])).length
    expect(count('seller')).toBeGreaterThan(4 * count('buyer'))
  })

  test('MM-1: has its market maker keep the agreement', () => {
    const [{ quotingMs, absentMs }] = state.records.presences.onDates('2026-03-11')
    expect(quotingMs / (quotingMs + absentMs)).toBeGreaterThan(0.6)
  })
})

test('a venue that has never traded starts from the instructor’s prices and activity', () => {
  const { state } = openOtherVenue()
  const dayAt = (activity: 'low' | 'usual') =>
    playedOn(modelOf(state, { names: 'kept', prices: PRICES, activity }), OPENED_ON).trades
  const [low, usual] = [dayAt('low'), dayAt('usual')]
  expect(usual.length).toBeGreaterThan(1.5 * low.length)
  for (const [code, price] of Object.entries(PRICES))
    expect(usual.find(({ instrument }) => instrument === code)!.price / price).toBeCloseTo(1, 1)
})

test('INS-1: long after its contracts have ended, a venue has the next ones, at its own prices', () => {
  const { state, refused } = playedOn({ ...real, cast: { ...real.cast, pace: 0 } }, '2028-02-14')
  const contracts = [...state.instruments.values()].flatMap(({ listing }) => listing.contract ?? [])
  expect(contracts.map(({ delivery }) => delivery)).toEqual(['2028-02-01', '2028-03-01', '2028-04-01', '2029-01-01'])
  for (const { firstReferencePrice } of contracts) expect(firstReferencePrice).toBeGreaterThan(400_00)
  expect([refused, openDuties(state), state.counters.order]).toEqual([[], [], 0])
})

test('a certificate that is listed during a rehearsal is traded too', () => {
  const venue = openOtherVenue(
    undefined,
    OTHER_VENUE.filter(({ code }) => code !== 'BIAL'),
  )
  const cast = readCast(venue.state, { activity: 'low' })
  venue.execute({ command: OTHER_VENUE.find(({ code }) => code === 'BIAL'), at: venue.state.now })
  const plan = { seed: 'new', weather: { mood: 'calm', from: OPENED_ON }, cast } as const
  playOut(carryOn(venue, plan, venue.state.now, instantAt(OPENED_ON, timeOfDay(13))))
  expect(venue.state.instruments.get('BIAL')!.tape).not.toEqual([])
})

test('invented names are all different, and leave nothing of the real ones', () => {
  const invented = modelOf(original, { names: 'invented' })
  expect(JSON.stringify(real)).toMatch(/Prawdziwa.*TAJNY/)
  expect(JSON.stringify(invented)).not.toMatch(/Prawdziwa|TAJNY|Północna|F1\d\d/)
  const many = Array.from({ length: 600 }, (_, index) => [...Object.values(inventedFirm(index)), inventedPerson(index)])
  expect(new Set(many.flat()).size).toBe(1800)
  expect(many[1]).toEqual(['CZAPLA', 'Czapla Obrót sp. z o.o.', 'Borys Umownicki'])
})

describe('a drill on another venue', () => {
  const model = modelOf(original, { names: 'invented', activity: 'low' })

  // `npm run simulate` plays every drill and surprise here.
  test.each(['fault-before-fixing', 'error-with-consent', 'pile-of-faxes', 'additional-tpr'])(
    '%s: a good chair passes',
    (id) => {
      assertGoodChairPasses(planOn(model, drillNamed(id), 'other venue'))
    },
  )

  test('an injected incident is handled by a good chair, and a careless one fails', () => {
    const plan = injectedPlan(model, 'clearing-rif', 'other venue')
    assertCarelessChairFails(plan, assertGoodChairPasses(plan))
  })

  test.each([
    ['fault-before-fixing', '2026-03-11T09:59'],
    ['balancing-at-close', '2026-03-10T15:15'],
    ['pile-of-faxes', '2026-03-10T14:07'],
  ])('%s keeps its distance from the opening or the close, on a day of its kind', (id, start) => {
    expect(minuteOf(planOn(model, drillNamed(id), 'x').startsAt)).toBe(start)
  })

  test('an instructor’s words and commands name its members, instruments, dates and hours', () => {
    const written = `
title: Own
summary: Own
briefing: ALFA trades PMOZE_A until 13:30 on 22.06.2017.
date: 2017-06-22
start: 11:10
end: 11:30
incidents:
  - kind: message
    at: 11:12
    from: ALFA
    subject: Alfa Wiatr S.A. calls
    text: Please stop PMEF_F.
    commands: [{ cmd: order.place, member: ZETA, id: own, instrument: PMOZE_A, side: buy, quantity: 1000, price: '27.80' }]
`
    const plan = planOn(real, readDrill('own.yaml', Buffer.from(written)), 'x')
    const { from, subject, text } = plan.incidents[0]!.options as Record<string, string>
    expect(plan.briefing!.text.finished.en).toMatch(new RegExp(`^${from} trades ZIEL(-B)? until 12:50 on 11.03.2026.$`))
    expect([subject, text]).toEqual([`Prawdziwa Firma ${from} S.A. calls`, 'Please stop BIAL.'])
    const drillRun = new DrillRun(plan)
    drillRun.passTo(plan.incidents[0]!.at)
    const order = findOrder(drillRun.state, plan.incidents[0]!.options.commands[0].member, 'own')!
    expect(order.price! / PRICES[order.instrument]).toBeCloseTo(1, 1)
  })

  test.each([
    [SAMPLE_MODEL, '12:45'],
    [model, '12:05'],
  ])('HALT-6: a released drill’s file is passed, with the hour in its letter moved (%#)', (on, close) => {
    const drillRun = new DrillRun(planOn(on, readDrill('a.yaml', releasedFile('board-ends-early.yaml')), 'x'))
    expect(runToEnd(drillRun).result).toMatchObject({ grade: 'passed', score: 100 })
    expect(scriptOf(drillRun).letters[0]!.body.finished.en).toContain(`closes at ${close}.`)
  })

  test('a venue with one market gets a drill’s choice of that market, and no drill of the other', () => {
    const lines = OTHER_VENUE.filter(({ cmd, tenor }) => cmd !== 'instrument.list' || tenor)
    const futures = modelOf(openOtherVenue(undefined, lines).state, { names: 'kept' })
    const marketsOn = (on: VenueModel) =>
      new Set(
        ['1', '2', '3', '4'].map(
          (seed) => planOn(on, drillNamed('clearing-demand'), seed).incidents[0]!.options.market,
        ),
      )
    expect([marketsOn(SAMPLE_MODEL), marketsOn(futures)]).toEqual([new Set(['RPM', 'RIF']), new Set(['RIF'])])
    for (const id of ['board-ends-early', 'additional-tpr'])
      expect(() => planOn(futures, drillNamed(id), 'x')).toThrow('It needs a certificate listed on the RPM.')
  })

  test('one that its calendar has no day for is refused with the cause', () => {
    const withoutOtc = OTHER_VENUE.map((line) => (line.id === '1' ? { ...line, set: { otcDays: [] } } : line))
    const bare = modelOf(openOtherVenue(undefined, withoutOtc).state, { names: 'kept' })
    expect(() => planOn(bare, drillNamed('pile-of-faxes'), 'x')).toThrow(
      /cannot be played on this venue in its next 28 days\. It needs an OTC day/,
    )
  })
})
