import { expect, test } from 'vitest'
import { openLive } from '#test/support/live.ts'
import { asExchange, FUTURE, MARKET, order } from './venue.ts'

test('COR-1 ERR-4: when a case is voided, those whose terminals showed its notices get a correction, and nobody else', async () => {
  const live = await openLive('2017-06-13T10:00', MARKET)
  const [alfa, beta, gama] = [await live.signedIn('alfa'), await live.signedIn('beta'), await live.signedIn('gama')]
  for (const [client, side, quantity] of [
    [beta, 'sell', 2],
    [gama, 'sell', 3],
    [alfa, 'buy', 5],
  ] as const)
    expect(
      await client.request('terminal.command', {
        requestId: 'r',
        command: order('o', FUTURE, side, quantity, '160.00'),
      }),
    ).toMatchObject({ ok: true })
  const request = { id: 'E', member: 'ALFA', order: 'o', error: 'price', signedBy: 'Anna Próbna', receivedAt: '10:00' }
  await asExchange(live, { cmd: 'cancellation.request', ...request })
  await asExchange(live, { cmd: 'cancellation.notify', id: 'E', sentAt: '10:00' })
  expect(await beta.view('terminal.announcements')).toHaveLength(2)

  await asExchange(live, { cmd: 'cancellation.void', id: 'E', reason: 'Wrong order' })
  const corrections = [...live.venue.state.records.notices.live.values()].filter(
    ({ facts }) => facts.kind === 'correction',
  )
  expect(corrections.map(({ recipients }) => recipients.map(({ to, member }) => member ?? to))).toEqual([
    ['BETA'],
    ['members'],
  ])
  expect(await gama.view('terminal.announcements')).toMatchObject([
    { personal: false, subject: { en: expect.stringMatching(/correction/i) } },
  ])
})

test('HALT-8: terminals’ confirmations are journaled together and once, and outlive a restart', async () => {
  const live = await openLive('2017-06-13T10:00', MARKET)
  const terminals = [await live.signedIn('alfa'), await live.signedIn('beta'), await live.signedIn('gama')]
  await asExchange(live, { cmd: 'announcement.make', title: 'Prace', text: 'W sobotę.', market: 'RPM' })
  const confirm = () => Promise.all(terminals.map((one) => one.request('terminal.shown', { notices: [1, 7] })))
  const before = live.venue.journal.head().seq

  // GAMA is not admitted to the RPM, and so was never waiting.
  expect([await confirm(), await confirm()]).toEqual([
    [[1], [1], []],
    [[], [], []],
  ])
  expect(live.venue.journal.head().seq).toBe(before + 1)
  await live.stop()
  await live.start()
  expect(live.venue.state.records.notices.find(1)?.recipients).toMatchObject([
    { status: 'owed', told: [{ roll: ['ALFA', 'BETA'], delivery: { via: 'system', atTerminal: true } }] },
  ])
})
