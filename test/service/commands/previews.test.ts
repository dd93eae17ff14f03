import { describe, expect, test, vi } from 'vitest'
import { Book } from '#main/engine/book/book.ts'
import { nextDueAt } from '#main/engine/clock.ts'
import { execute } from '#main/engine/engine.ts'
import { copyState } from '#main/engine/state/copy.ts'
import { writeState } from '#main/engine/state/snapshot.ts'
import { previewOn } from '#main/service/commands/preview.ts'
import { MINUTE } from '#shared/time.ts'
import { at, crossing, MONTH, opening, order, testVenue } from '#test/engine/venue.ts'
import { randomCommands } from '#test/simulation/random-commands.ts'
import { openLive } from '#test/support/live.ts'

const STEPS = 1200

test('a preview sees a command that was sent just before it', async () => {
  const chair = await (await openLive('2017-06-13 11:30', opening('').slice(1))).signedIn('chair')
  const command = { cmd: 'member.add', id: 'NOWA', name: 'Nowa Energia' }
  const [done, previewed] = await Promise.all([
    chair.request('command', { command }),
    chair.request('preview', { command }),
  ])
  expect([done.ok, previewed.ok]).toEqual([true, false])
})

describe('a preview’s copy', () => {
  test('does what the venue then does, and leaves the venue as it was', () => {
    const { state } = testVenue()
    let before = writeState(state)
    for (const { command, now } of randomCommands(state, 1, STEPS)) {
      const copy = copyState(state)
      const tried = JSON.stringify(execute(copy, command, now))
      const after = writeState(copy)
      expect(writeState(state), command.cmd).toBe(before)
      expect(JSON.stringify(execute(state, command, now)), command.cmd).toBe(tried)
      expect(writeState(state), command.cmd).toBe(after)
      before = after
    }
  })

  test('takes only the orders that the command reaches', () => {
    const { state } = testVenue([
      ...opening('2017-06-13T11:30'),
      { cmd: 'marketmaker.appoint', member: 'ALFA', instruments: [MONTH] },
      order('ALFA', 'buy', MONTH, 1, '159.00'),
      order('ALFA', 'sell', MONTH, 1, '161.00', { validity: 'timed', until: '13:00' }),
      order('BETA', 'buy', 'PMOZE_A', 10, '25.00', { id: 'bid' }),
      order('BETA', 'sell', 'PMOZE_A', 10, '26.00'),
    ])
    const copied = vi.spyOn(Book.prototype, 'add')
    const suspend = { cmd: 'trading.suspend', id: 'Z', market: 'RPM', ground: 'technical', reason: 'A fault' }
    expect(previewOn(state, suspend, state.now + MINUTE, null).ok).toBe(true)
    expect(copied).not.toHaveBeenCalled()
    previewOn(state, { cmd: 'order.cancel', member: 'BETA', id: 'bid' }, state.now, null)
    expect(copied.mock.calls.map(([{ id }]) => id)).toEqual(['bid'])
    copied.mockRestore()
  })
})

describe('a preview’s digest', () => {
  const suspension = (market: string) => ({
    cmd: 'trading.suspend',
    id: 'Z',
    by: 'board',
    market,
    ground: 'market',
    reason: 'Safety',
  })

  test.each([
    ['RIF', '13:59:40', '13:59:55', true],
    ['RIF', '13:59:50', '14:00:05', false],
    ['RPM', '13:59:50', '14:00:05', true],
  ])('HALT-2: of a suspension on the %s, seen at %s and confirmed at %s, holds: %s', (market, seen, sent, holds) => {
    const venue = testVenue(opening(`2017-06-13T${seen}`))
    const first = previewOn(venue.state, suspension(market), venue.state.now, null)
    venue.run({ at: sent, cmd: 'wait' })
    const second = previewOn(venue.state, suspension(market), at(`2017-06-13T${sent}`), null)
    expect([first.ok, second.ok, first.digest === second.digest]).toEqual([true, true, holds])
  })

  test('MAT-1: of an order holds while others trade elsewhere, but not once its own price has moved', () => {
    const venue = testVenue([...opening('2017-06-13T11:30'), order('BETA', 'sell', 'PMOZE_A', 10, '25.00')])
    const buy = order('ALFA', 'buy', 'PMOZE_A', 10, '25.00')
    const digest = () => previewOn(venue.state, buy, venue.state.now, null).digest
    const seen = digest()
    venue.run({ at: '11:31', cmd: 'wait' }, ...crossing(MONTH, 1, '160.00'))
    expect(digest()).toBe(seen)
    venue.run(order('GAMA', 'sell', 'PMOZE_A', 10, '24.99'))
    expect(digest()).not.toBe(seen)
  })

  test('of any command holds while only the clock and the running numbers move', () => {
    const moved = new Set<string>()
    const { state } = testVenue()
    for (const { command, now } of randomCommands(state, 2, STEPS)) {
      execute(state, { cmd: 'wait' }, now)
      if (state.opened && nextDueAt(state) > now + 2) {
        const later = copyState(state)
        for (const counter of ['order', 'priority', 'trade', 'queue'] as const) later.counters[counter] += 1000
        if (previewOn(state, command, now + 1, null).digest !== previewOn(later, command, now + 2, null).digest)
          moved.add(command.cmd)
      }
      execute(state, command, now)
    }
    expect([...moved]).toEqual([])
  })
})
