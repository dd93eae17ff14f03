import { expect, test } from 'vitest'
import { tradesOn } from '#main/engine/state/lookup.ts'
import { freePlan } from '#main/rehearsal/plan.ts'
import { playOut } from '#main/rehearsal/play.ts'
import { simulate } from '#main/rehearsal/simulation.ts'
import { venueInMemory } from '#main/service/scenario-run.ts'
import { isPattern } from '#shared/records/surveillance.ts'
import { instantAt, timeOfDay } from '#shared/time.ts'

test('HALT-9 a pattern’s alert comes on at most one calm day in ten', () => {
  const [from, last] = ['2017-06-19', '2017-06-30']
  const to = instantAt(last, timeOfDay(18))
  const venue = venueInMemory()
  playOut(simulate(venue, { ...freePlan('calm', { mood: 'calm', from }, to), from, to }))
  const days = new Set(tradesOn(venue.state, from, last).map(({ date }) => date))
  const alerts = venue.state.records.alerts.onDates(from, last).filter(({ finding }) => isPattern(finding))
  expect(days.size).toBe(10)
  expect(new Set(alerts.map(({ date }) => date)).size).toBeLessThanOrEqual(days.size / 10)
})
