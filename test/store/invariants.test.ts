import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { replay } from '#main/engine/engine.ts'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import type { EventOf } from '#shared/events/index.ts'
import { at, opening, order } from '#test/engine/venue.ts'

const NOON = '2017-06-13T12:00'

/** It has a buy of 10 at 25.00 and a sell of 10 at 26.00. */
function tradingVenue() {
  const folder = mkdtempSync(join(tmpdir(), 'parkiet-'))
  const venue = StoredVenue.open(join(folder, 'venue'))
  onTestFinished(() => {
    venue.close()
    rmSync(folder, { recursive: true })
  })
  const run = (command: object) => venue.execute({ command, at: at(NOON) }).events
  for (const command of opening(NOON)) run(command)
  const [buy] = run(order('ALFA', 'buy', 'PMOZE_A', 10, '25.00')) as [EventOf<'order.placed'>]
  const [sell] = run(order('BETA', 'sell', 'PMOZE_A', 10, '26.00')) as [EventOf<'order.placed'>]
  venue.commit()
  return { venue, run, buy, sell }
}

test('MAT-1: a book that is crossed in continuous trading is never committed', () => {
  const { venue, run, sell } = tradingVenue()
  const head = venue.journal.head()
  run({ cmd: 'wait' })
  replay(venue.state, [{ ...sell, type: 'order.modified', price: 24_00, keepsPriority: false }], at(NOON))

  expect(() => venue.commit()).toThrow('no book is crossed')
  expect(venue.journal.head()).toEqual(head)
  expect(instrumentOf(venue.state, 'PMOZE_A').book.crossed).toBe(false)
})

test('MAT-1: an event that would leave a negative remainder is a fault', () => {
  const { venue, buy } = tradingVenue()
  const overdrawn = { ...buy, type: 'order.modified', quantity: -1, keepsPriority: true } as const
  expect(() => replay(venue.state, [overdrawn], at(NOON))).toThrow('no remainder is negative')
})
