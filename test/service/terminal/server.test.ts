import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { describe, expect, onTestFinished, test } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { withTerminals } from '#main/hosts/web/terminal-server.ts'
import { RateLimiter } from '#main/service/terminal/rate-limiter.ts'
import { openLive, PASSWORD, TestWorkstation } from '#test/support/live.ts'
import { nextMessage, socketUrl } from '#test/support/wire.ts'
import { selfSigned } from './certificate.ts'
import { asExchange, FUTURE, MARKET, order, switchTerminalOn } from './venue.ts'

const TUESDAY = '2017-06-13T11:10'

async function connect(url: string, options?: object): Promise<WebSocket> {
  const socket = new WebSocket(url.replace(/^http/, 'ws').replace(/\/(\?.*)?$/, '/ws$1'), options)
  onTestFinished(() => socket.terminate())
  await once(socket, 'open')
  return socket
}

async function ask(socket: WebSocket, name: string, params = {}, type = 'request', more = {}) {
  socket.send(JSON.stringify({ type, id: 1, name, params, ...more }))
  const answer = JSON.parse(JSON.stringify(await nextMessage(socket)))
  if (type === 'subscribe') socket.send('{"type":"unsubscribe","id":1}')
  return answer
}

async function signedIn(url: string, login: string): Promise<WebSocket> {
  const socket = await connect(url)
  await ask(socket, 'session.sign-in', { login, password: PASSWORD })
  return socket
}

describe('switching the terminal on', () => {
  test('it is off until the administrator says so, and then stays on across a restart', async () => {
    const live = await openLive(TUESDAY, MARKET)
    await withTerminals(live.workstation)
    const [admin, chair] = [await live.signedIn('admin'), await live.signedIn('chair')]
    const settings = { port: 0, network: null }
    expect(await admin.view('terminals.door')).toMatchObject({ url: null, settings: null })
    await expect(chair.request('terminals.set', { settings })).rejects.toThrow('administrator')
    await admin.request('terminals.set', { settings })
    const { url } = await admin.view('terminals.door')
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/)

    const socket = await connect(url)
    await Promise.all([live.stop(), once(socket, 'close')])
    await live.start()
    await withTerminals(live.workstation)
    const back = await signedIn(url, 'alfa')
    const again = await live.signedIn('admin')
    expect(await again.view('terminals.door')).toMatchObject({ url, connections: 1 })
    await Promise.all([again.request('terminals.set', { settings: null }), once(back, 'close')])
    await expect(connect(url)).rejects.toThrow('ECONNREFUSED')
  })

  test('settings that cannot be used are explained, and the old ones stay', async () => {
    const live = await openLive(TUESDAY, MARKET)
    const url = await switchTerminalOn(live)
    const admin = await live.signedIn('admin')
    const other = createServer().listen(0, '127.0.0.1')
    onTestFinished(() => void other.close())
    await once(other, 'listening')
    const good = { address: '127.0.0.1', ...selfSigned(live.folder, 'good') }
    const set = (network: object | null, port = 0) =>
      admin.request('terminals.set', { settings: { port, network: network && { ...good, ...network } } })

    await expect(set(null, (other.address() as AddressInfo).port)).rejects.toThrow(/Port \d+ is in use/)
    await expect(set({ address: 'gielda' })).rejects.toThrow('is no IP address')
    await expect(set({ certificate: join(live.folder, 'absent.pem') })).rejects.toThrow('cannot be read')
    await expect(set({ certificate: good.key })).rejects.toThrow('holds no certificate')
    await expect(set({ key: good.certificate })).rejects.toThrow('holds no private key')
    await expect(set({ key: selfSigned(live.folder, 'other').key })).rejects.toThrow('is not this certificate’s')
    await expect(set(selfSigned(live.folder, 'old', '010101000000Z'))).rejects.toThrow('expired on 01.01.2001')
    await expect(
      admin.request('terminals.set', { settings: { port: 0, network: { address: '127.0.0.1' } } }),
    ).rejects.toThrow('network.certificate')
    expect(await admin.view('terminals.door')).toMatchObject({ url, fault: null })
    await connect(url)
  })

  test('with an address and a certificate it speaks TLS, and nothing else', async () => {
    const live = await openLive(TUESDAY, MARKET)
    const files = selfSigned(live.folder, 'good')
    const url = await switchTerminalOn(live, { address: '127.0.0.1', ...files })
    expect(url).toMatch(/^https:\/\/127\.0\.0\.1:\d+\/$/)
    const socket = await connect(url, { ca: readFileSync(files.certificate), origin: new URL(url).origin })
    expect((await ask(socket, 'session', {}, 'subscribe')).data).toMatchObject({ mode: 'live', who: null, members: [] })
    await expect(connect(url.replace('https', 'http'))).rejects.toThrow(/hang up|ECONNRESET/)
  })

  test('a rehearsal’s door wants its class code, and leads only to the rehearsal', async () => {
    const live = await openLive(TUESDAY, MARKET)
    await withTerminals(live.workstation)
    const rehearsal = live.workstation.open(join(live.folder, 'class.parkiet'), (stored) => {
      for (const command of [{ cmd: 'venue.open', seed: 's', name: 'Klasa' }, ...MARKET])
        stored.execute({ command, at: live.clock.now() })
      stored.commit()
    })
    const admin = await live.signedIn('admin')
    await admin.request('terminals.set', { settings: { port: 0, network: null } }, rehearsal.id)
    const { url } = await admin.view('terminals.door', {}, rehearsal.id)
    await expect(connect(url.replace(/\?.*/, ''))).rejects.toThrow('403')
    await expect(connect(`${url}2`)).rejects.toThrow('403')
    const socket = await connect(url.toLowerCase())
    await ask(socket, 'session.pick-member', { member: 'ALFA' })
    const answer = await ask(socket, 'terminal.venue', {}, 'subscribe', { venue: live.venue.id })
    expect(answer.data).toMatchObject({ name: 'Klasa', member: { id: 'ALFA' } })
  })

  test('a branch of the live venue is served only if its names are invented', async () => {
    const live = await openLive(TUESDAY, MARKET)
    await withTerminals(live.workstation)
    const admin = await live.signedIn('admin')
    async function serveBranch(inventNames: boolean) {
      const { venue } = await admin.request('travel.branch', { moment: { time: '11:10' }, inventNames })
      await admin.request('terminals.set', { settings: { port: 0, network: null } }, venue)
      return (await admin.view('terminals.door', {}, venue)).url
    }
    await expect(serveBranch(false)).rejects.toThrow('real members’ business')
    expect(await serveBranch(true)).toContain('?class=')
  })
})

describe('at the door', () => {
  async function open(): Promise<{ live: TestWorkstation; url: string }> {
    const live = await openLive(TUESDAY, MARKET)
    return { live, url: await switchTerminalOn(live) }
  }

  test('another site’s page, another host name and the staff are turned away', async () => {
    const { url } = await open()
    await expect(connect(url, { origin: 'http://elsewhere.example' })).rejects.toThrow('403')
    await expect(connect(url, { headers: { host: 'elsewhere.example' } })).rejects.toThrow('403')
    expect((await ask(await connect(url), 'session.sign-in', { login: 'chair', password: PASSWORD })).type).toBe(
      'problem',
    )
    expect((await ask(await signedIn(url, 'alfa'), 'venue', {}, 'subscribe')).problem.message.en).toContain(
      'not open to you',
    )
  })

  test('a message that cannot be read is answered, and one that is too large ends the connection', async () => {
    const socket = await connect((await open()).url)
    socket.send('{"type":')
    expect(await nextMessage(socket)).toMatchObject({ type: 'problem', id: null })
    socket.send(' '.repeat(4097))
    expect((await once(socket, 'close'))[0]).toBe(1009)
  })

  test('a terminal that sends too fast is told so, and then dropped', async () => {
    const { url } = await open()
    const [socket, calm] = [await connect(url), await signedIn(url, 'alfa')]
    const answers: string[] = []
    socket.on('message', (frame: Buffer) => answers.push(frame.toString())).on('error', () => {})
    function flood(count: number): void {
      for (let id = 0; id < count; id++) socket.send(JSON.stringify({ type: 'request', id, name: 'session.sign-out' }))
    }
    flood(390)
    await expect.poll(() => answers.length).toBe(390)
    flood(3000)
    await new Promise((resolve) => socket.on('close', resolve))
    expect(answers.filter((text) => text.includes('"reply"')).length).toBeGreaterThanOrEqual(200)
    expect(answers.some((text) => /"busy".*100 messages a second/.test(text))).toBe(true)
    expect((await ask(calm, 'terminal.cover', {}, 'subscribe')).data.limit).toBe('500000.00')
  })

  test('a terminal that stops reading is dropped, and the others trade on', async () => {
    const { live, url } = await open()
    const long = 'x'.repeat(60)
    for (let n = 0; n < 100; n++)
      void live.venue.submit({ command: { ...order(long + n, FUTURE, 'buy', 1, '159'), member: 'ALFA' } })
    const [slow, quick] = [await signedIn(url, 'alfa'), await signedIn(url, 'beta')]
    const admin = await live.signedIn('admin')
    slow.pause()
    for (let id = 0; id < 60; id++) slow.send(JSON.stringify({ type: 'subscribe', id, name: 'terminal.orders' }))
    let n = 0
    async function connectionsAfterATrade(): Promise<number> {
      const command = order(`s${++n}`, FUTURE, 'sell', 1, '159')
      expect((await ask(quick, 'terminal.command', { command, requestId: command.id })).result.reports).toHaveLength(2)
      return (await admin.view('terminals.door')).connections
    }
    await expect.poll(connectionsAfterATrade, { timeout: 14_000 }).toBe(1)
    await connectionsAfterATrade()
  })

  test('one address may hold 64 terminals', async () => {
    const { url } = await open()
    await Promise.all(Array.from({ length: 64 }, () => connect(url)))
    expect((await once(new WebSocket(socketUrl(`${url}?`)), 'close'))[0]).toBe(1013)
  })

  test('an allowance comes back at its rate, and saves up two seconds’ worth', () => {
    let nowMs = 0
    const limiter = new RateLimiter(10, () => nowMs)
    const takenAt = (ms: number) => ((nowMs = ms), Array.from({ length: 99 }).filter(() => limiter.take()).length)
    expect([0, 50, 500, 60_000].map(takenAt)).toEqual([20, 0, 5, 20])
  })

  test('the example client buys once, though the line breaks before the answer', async () => {
    const { live, url } = await open()
    await asExchange(live, { ...order('s', 'PMOZE_A', 'sell', 9000, '25.40'), member: 'BETA' })
    const relay = new WebSocketServer({ host: '127.0.0.1', port: 0 })
    onTestFinished(() => relay.close())
    let answers = 0
    relay.on('connection', (client) => {
      const venue = connect(url).then((socket) =>
        socket.on('message', (frame: Buffer) => {
          if (frame.includes('"reports"') && ++answers === 1) client.terminate()
          else client.send(frame.toString())
        }),
      )
      client.on('message', (frame: Buffer) => void venue.then((socket) => socket.send(frame)))
    })
    await once(relay, 'listening')
    const run = (address: string, password: string) =>
      promisify(execFile)(process.execPath, ['examples/buy.js', 'alfa', 'PMOZE_A', '4000'], {
        env: { ...process.env, PARKIET_ADDRESS: address, PARKIET_PASSWORD: password },
      })

    const { stdout } = await run(`http://127.0.0.1:${(relay.address() as AddressInfo).port}/`, PASSWORD)
    expect([stdout, answers, live.venue.state.counters.trade]).toEqual(['Trade 1: bought 4000 at 25.40\n', 2, 1])
    await expect(run(url, 'a wrong password')).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/password/),
    })
  })
})
