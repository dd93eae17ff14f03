import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { openDuties } from '#main/engine/duties/reconcile.ts'
import { instrumentOf, tradesOn } from '#main/engine/state/lookup.ts'
import { startFirstRehearsal } from '#main/rehearsal/first-start.ts'
import { freePlan } from '#main/rehearsal/plan.ts'
import { simulate } from '#main/rehearsal/simulation.ts'
import { venueInMemory } from '#main/service/scenario-run.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { instantAt, timeOfDay } from '#shared/time.ts'
import { VALIDITIES } from '#shared/vocabulary.ts'
import { parkiet } from '#test/support/cli.ts'
import { tempFolder } from '#test/support/temp.ts'

describe('a simulated week', () => {
  const venue = venueInMemory()
  const [from, friday] = ['2017-06-19', '2017-06-23']
  const to = instantAt(friday, timeOfDay(18))
  const played = [...simulate(venue, { ...freePlan('week', { mood: 'mixed', from }, to), from, to })]
  const trades = tradesOn(venue.state, from, friday)

  test('has all five kinds of trade', () => {
    expect(new Set(trades.map(({ kind }) => kind))).toEqual(
      new Set(['fixing', 'continuous', 'balancing', 'tpr', 'tpnr']),
    )
  })

  test('has at least 50 trades among eight or more members in every session', () => {
    const sessions = Map.groupBy(
      trades.filter((trade) => 'buyOrder' in trade),
      ({ date, instrument }) => `${date} ${instrumentOf(venue.state, instrument).rules.market}`,
    )
    expect(sessions.size).toBe(7)
    for (const [session, made] of sessions) {
      expect(made.length, session).toBeGreaterThanOrEqual(50)
      expect(new Set(made.flatMap(({ buyer, seller }) => [buyer, seller])).size, session).toBeGreaterThanOrEqual(8)
    }
  })

  test('has every kind of order, and under 10% refused commands', () => {
    const orders = played.flatMap(({ command, outcome }) =>
      command.cmd === 'order.place' && !outcome.refusal ? [command] : [],
    )
    expect(new Set(orders.map(({ validity = 'day' }) => validity))).toEqual(new Set(VALIDITIES))
    expect(orders.some(({ stop }) => stop)).toBe(true)
    expect(orders.some(({ local }) => local)).toBe(true)
    expect(orders.some(({ price }) => price === undefined)).toBe(true)
    expect(played.filter(({ outcome }) => outcome.refusal).length).toBeLessThan(played.length / 10)
  })

  test('leaves its scripted chair nothing late or owed', () => {
    const duties = venue.state.records.duties.onDates(from, friday)
    expect(duties.length).toBeGreaterThan(20)
    expect(
      duties.filter(({ status, closedAt, dueAt }) => status !== 'done' || closedAt! > (dueAt ?? Infinity)),
    ).toEqual([])
  })
})

test('the first start opens before a fixing, on a crossed book, with nothing overdue', () => {
  const venue = StoredVenue.open(join(tempFolder(), 'first.parkiet'))
  startFirstRehearsal(venue)
  const { state } = venue
  expect(state.now).toBe(instantAt('2017-06-13', timeOfDay(10, 56)))
  expect(instrumentOf(state, 'PMOZE_A').book.crossed).toBe(true)
  expect(openDuties(state).filter(({ dueAt }) => dueAt !== null && dueAt < state.now)).toEqual([])
  venue.close()
})

test('parkiet simulate prints a scenario that parkiet run takes', async () => {
  const args = ['simulate', '--seed', 's', '--date', '2017-06-20', '--mood', 'calm']
  const printed = await parkiet(args)
  const file = join(tempFolder(), 'day.jsonl')
  writeFileSync(file, printed.stdout)
  const run = await parkiet(['run', file, '--json'])
  expect([printed.code, run.code]).toEqual([0, 0])
  expect(run.stdout.trim().split('\n')).toHaveLength(printed.stdout.trim().split('\n').length)
  expect(run.stdout).toContain('"kind":"fixing"')
  expect(await parkiet(['simulate', '--seed', 's', '--date', '31.06.2017'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('“31.06.2017”'),
  })
})

test.each(['1969-12-31', '2999-12-31'])(
  'simulate prints no scenario from %s, which run could not read',
  async (date) => {
    expect(await parkiet(['simulate', '--seed', 's', '--date', date, '--days', '2'])).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('1970 to 2999'),
    })
  },
)
