import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { openLive, type TestClient } from '#test/support/live.ts'
import { granted } from '#test/support/rights.ts'
import { asExchange, decidedBy, FUTURE, MARKET, order } from './venue.ts'

const REFERENCE = readFileSync(new URL('../../../docs/protocol.md', import.meta.url), 'utf8')

function fieldsIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return []
  return [...(Array.isArray(value) ? [] : Object.keys(value)), ...Object.values(value).flatMap(fieldsIn)]
}

const send = (client: TestClient, command: object) =>
  client.request('terminal.command', { command, requestId: JSON.stringify(command).slice(0, 100) })

test('the reference names all that a member may ask, and every field that it receives', async () => {
  const live = await openLive('2017-06-12T10:00', MARKET)
  const [alfa, beta] = [await live.signedIn('alfa'), await live.signedIn('beta')]
  const { endpoints, commands } = granted('broker')
  const terms = { instrument: 'PMOZE_A', kind: 'tpr', side: 'sell', quantity: 1000, price: '80' }
  await send(beta, { cmd: 'otc.enter', id: 'D', counterparty: 'A-71', ...terms })
  await send(alfa, { cmd: 'otc.confirm', id: 'D' })
  await send(beta, order('s', FUTURE, 'sell', 5, '160'))
  await send(alfa, order('b', FUTURE, 'buy', 2, '160'))
  await send(alfa, order('stop', FUTURE, 'buy', 2, '160', { stop: { when: 'last<=', price: '150' } }))
  await send(alfa, { cmd: 'order.cancel', id: 'none' })
  const restriction = { instruments: [FUTURE], maxQuantity: 9, reason: 'Próba' }
  await asExchange(live, { cmd: 'trading.restrict', ...restriction, ...decidedBy('board', '10:00') })
  async function look(): Promise<void> {
    for (const name of endpoints.filter((one) => live.workstation.api.handlers.get(one)?.kind === 'view'))
      await alfa.view(name, name === 'terminal.instrument' ? { instrument: FUTURE } : {})
  }
  await look()
  live.runUntil('14:05')
  await asExchange(live, { cmd: 'results.publish', publication: 'session' })
  await look()

  const fields = fieldsIn(alfa.received)
  expect(fields).toEqual(expect.arrayContaining(['withdrawalAskedBy', 'maxQuantity', 'personal', 'finalSettlement']))
  const quoted = new Set(REFERENCE.match(/(`+)[^`]+\1/g)?.flatMap((code) => code.match(/[\w.-]+/g) ?? []))
  const names = new Set([...endpoints, ...commands, ...fields])
  expect([...names].filter((name) => !quoted.has(name))).toEqual([])
})

test('a problem’s code says what to do about it', async () => {
  const live = await openLive('2017-06-13T11:10', MARKET)
  const [stranger, alfa] = [live.connect('terminal'), await live.signedIn('alfa')]
  async function codeOf(client: TestClient, asking: Promise<unknown>) {
    await expect(asking).rejects.toThrow(/./)
    return client.received.findLast((message) => message.type === 'problem')?.problem.code
  }
  expect(await codeOf(stranger, stranger.view('terminal.quotes'))).toBe('signed-out')
  for (const code of ['denied', 'denied', 'denied', 'busy'])
    expect(await codeOf(stranger, stranger.signIn('beta', 'not the password'))).toBe(code)
  expect(await codeOf(alfa, alfa.view('terminal.instrument', { instrument: 'NONE' }))).toBe('bad-request')
  expect(await codeOf(alfa, alfa.view('terminal.orders', { page: 2 }))).toBe('bad-request')
  expect(await codeOf(alfa, send(alfa, { cmd: 'day.open' }))).toBe('denied')
  live.clock.set('2017-07-13T11:10')
  live.workstation.catchUp()
  expect(await codeOf(alfa, send(alfa, order('b', FUTURE, 'buy', 1, '160')))).toBe('unavailable')
})
