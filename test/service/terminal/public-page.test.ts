import { once } from 'node:events'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { TerminalServer } from '#main/service/terminal/server.ts'
import { withoutMembers } from '#main/service/terminal/without-members.ts'
import { PUBLIC_LIMITS } from '#shared/api/public-page.ts'
import type { Announcement } from '#shared/api/terminal.ts'
import { openLive, PASSWORD } from '#test/support/live.ts'
import { NAMES } from '#test/support/scenarios.ts'
import { nextMessage } from '#test/support/wire.ts'
import { asExchange, decidedBy, FUTURE, MARKET, order, switchTerminalOn } from './venue.ts'

const TUESDAY = '2017-06-13T11:10'

async function connect(url: string): Promise<WebSocket> {
  const socket = new WebSocket(url.replace(/^http/, 'ws'))
  onTestFinished(() => socket.terminate())
  await once(socket, 'open')
  return socket
}

function signIn(socket: WebSocket): Promise<unknown> {
  const params = { login: 'alfa', password: PASSWORD }
  socket.send(JSON.stringify({ type: 'request', id: 1, name: 'session.sign-in', params }))
  return nextMessage(socket)
}

test('PUB-3 the page is off by default, and its viewers neither sign in nor take the brokers’ places', async () => {
  const live = await openLive(TUESDAY, MARKET)
  const url = await switchTerminalOn(live)
  const server = live.venue.part(TerminalServer)
  expect(server.status().publicUrl).toBeNull()
  expect((await fetch(`${url}public`)).status).toBe(404)
  await expect(connect(`${url}public/ws`)).rejects.toThrow(/./)

  await server.set({ port: Number(new URL(url).port), network: null, publicPage: true })
  expect(server.status().publicUrl).toBe(`${url}public`)
  const viewers = await Promise.all(
    Array.from({ length: PUBLIC_LIMITS.connectionsPerAddress }, () => connect(`${url}public/ws`)),
  )
  expect((await once(await connect(`${url}public/ws`), 'close'))[0]).toBe(1013)
  expect(JSON.stringify(await signIn(viewers[0]!))).toContain('is not open to you here')
  expect(await signIn(await connect(`${url}ws`))).toMatchObject({ type: 'reply' })
  expect(server.status()).toMatchObject({ connections: 1, viewers: viewers.length })
})

test('PUB-3 the public sees five levels and the trades, but not during the Board’s delay, whose reason it is told', async () => {
  const live = await openLive(TUESDAY, MARKET)
  const visitor = live.connect('terminal', { isPublic: true })
  for (let level = 0; level < 7; level++)
    await asExchange(live, { ...order(`s${level}`, FUTURE, 'sell', 3, `160.${level}0`), member: 'BETA' })
  await asExchange(live, { ...order('b', FUTURE, 'buy', 1, '160.00'), member: 'ALFA' })
  const look = () => visitor.view('terminal.instrument', { instrument: FUTURE })
  const open = { sells: { length: 5, 0: { price: '160.00', quantity: 2, orders: 1 } }, trades: [{ quantity: 1 }] }
  expect(await look()).toMatchObject(open)

  const delay = { cmd: 'publication.delay', market: 'RIF', reason: 'Awaria łącza', until: '11:30' }
  await asExchange(live, { ...delay, ...decidedBy('board', '11:10') })
  expect(await look()).toMatchObject({ delayed: true, last: null, volume: null, sells: [], trades: [] })
  expect((await visitor.view('public.announcements'))[0].body.pl).toContain('Awaria łącza')
  live.runUntil('11:31')
  expect(await look()).toMatchObject(open)
})

test('PUB-3 it has only the announcements that are meant for it and stand, and they name no member', async () => {
  const live = await openLive(TUESDAY, MARKET)
  const visitor = live.connect('terminal', { isPublic: true })
  const announce = (title: string, text: string, more = {}) =>
    asExchange(live, { cmd: 'announcement.make', title, text, ...more })
  await announce('Dla członków', 'Tylko dla nich')
  await announce('Pomyłka', 'Do wycofania', { public: true })
  await asExchange(live, {
    cmd: 'announcement.withdraw',
    notice: live.venue.state.records.notices.count,
    reason: 'Błąd',
  })
  await announce('O członku BETA', `${NAMES.ALFA} (ALFA) czyta ALFABET.`, { public: true })
  const shown: Announcement[] = await visitor.view('public.announcements')
  expect(shown.map(({ subject }) => subject.en)).toEqual([expect.stringContaining('O członku [a member]')])
  expect(shown[0]?.body.pl).toContain('[członek giełdy] ([członek giełdy]) czyta ALFABET.')
})

test.each([
  ['Omega Trading sp. z o.o. i Omega Trading', '[a member] i [a member]'],
  ['OMEGA TRADING, omega\ntrading', '[a member], [a member]'],
  ['Łąka Obrót oraz ŁĄKA OBRÓT', '[a member] oraz [a member]'],
  ['Energia S.A., Energia, ENERGIA', '[a member], [a member], [a member]'],
  ['energia i omega to zwykłe słowa', 'energia i omega to zwykłe słowa'],
])('PUB-3 a member is blanked without its legal form, and in other letters: %j', (text, shown) => {
  const names = ['OMEGA', 'Omega Trading sp. z o.o.', 'Łąka Obrót Spółka Akcyjna', 'Energia S.A.']
  expect(withoutMembers(names)({ en: text, pl: text }).en).toBe(shown)
})
