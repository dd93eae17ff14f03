import { readFileSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import { beforeAll, expect, test } from 'vitest'
import { freePlan } from '#main/rehearsal/plan.ts'
import { playOut } from '#main/rehearsal/play.ts'
import { warmUp } from '#main/rehearsal/simulation.ts'
import { runReplayJob } from '#main/service/replay/jobs.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import { differs } from '#shared/replay/comparison.ts'
import { datesBetween, endOfDay } from '#shared/time.ts'
import { paperBytes, paperPdf, venueOf } from '#test/papers/venue.ts'
import { compared, differences, fileOf, replayed, tradesOf } from './replaying.ts'

const WEEK = { from: '2017-06-19', to: '2017-06-23' }
let week: StoredVenue
let trades: ReturnType<typeof tradesOf>

beforeAll(() => {
  week = venueOf([])
  playOut(warmUp(week, freePlan('replay', { mood: 'calm', from: WEEK.from }, endOfDay(WEEK.to))))
  week.commit()
  trades = tradesOf(week)
})

test('AUC-5: a simulated week replayed from its journal gives the same trades', () => {
  const replay = replayed(week, WEEK)
  expect(new Set(trades.map(({ kind }) => kind)).size).toBeGreaterThanOrEqual(4)
  expect(tradesOf(replay)).toEqual(trades)
  const { counts, days } = compared(replay)
  expect(counts.trades.real).toBe(trades.filter((trade) => !('deal' in trade)).length)
  expect(days.filter(differs)).toEqual([])
})

test('with invented names, the figures are the same, those of deals by an OTC code too', () => {
  const replay = replayed(week, { from: WEEK.from, to: '2017-06-21', inventNames: true })
  const { days, refused } = compared(replay)
  expect(replay.state.members.has('ALFA')).toBe(false)
  expect(days.map(({ measure }) => measure)).toContain('otcVolume')
  expect(days.filter(differs)).toEqual([])
  expect(refused.first.filter(({ wasRefused }) => !wasRefused)).toEqual([])
})

test('its order-events, in either language and format and in any order, give the same session trades', async () => {
  const files = await Promise.all(
    datesBetween(WEEK.from, WEEK.to).map(async (date, index) =>
      fileOf(
        date,
        await paperBytes(week, { paper: 'order-events', date }, index === 2 ? 'xlsx' : 'csv', index % 2 ? 'pl' : 'en'),
      ),
    ),
  )
  const survey = runReplayJob({ source: week.path, files }, () => {})
  expect(survey).toMatchObject({
    journal: 'own-export',
    wrong: 0,
    placed: week.state.counters.order,
    unknownMembers: [],
  })
  const replay = replayed(week, {
    ...WEEK,
    log: { files: files.toReversed(), withJournal: true, members: [], instruments: [] },
  })
  expect(tradesOf(replay)).toEqual(trades)
  expect(differences(replay)).toEqual([])
})

test('AMD-2 BAND-1 BAND-2: with narrower bands, the comparison and its paper show the difference, and only on the RIF', async () => {
  const days = { from: '2017-06-21', to: '2017-06-22' }
  const set = { staticBand: '0.5', dynamicBand: { month: '0.1' } }
  const replay = replayed(week, { ...days, amendments: [{ market: 'RIF', set }] })
  const { counts, changes, refused, totals } = compared(replay)
  expect(changes).toHaveLength(2)
  expect(counts.balancings.replayed).toBeGreaterThan(counts.balancings.real)
  expect(counts.refused.replayed).toBeGreaterThan(counts.refused.real)
  expect(refused.first.map(({ why }) => why.finished.en).join()).toContain('static band')
  expect(new Set(totals.filter(differs).map(({ unit }) => unit))).toEqual(new Set(['contract']))
  const made = tradesOf(replay).filter((trade) => !('deal' in trade) && trade.date >= days.from)
  expect(counts.trades.replayed).toBe(made.length)

  const { text } = await paperPdf(replay, { paper: 'what-if' })
  const { real, replayed: now } = counts.balancings
  expect(text).toContain(`Balancings ${real} ${now} ${now - real}`)
  expect(text).toContain('0.5%')

  const [header] = parse(await paperBytes(replay, { paper: 'what-if' }, 'csv'), { bom: true })
  expect(readFileSync('docs/papers.md', 'utf8')).toContain(`| \`what-if\` | ${header?.slice(0, -1).join(', ')} |`)
})
