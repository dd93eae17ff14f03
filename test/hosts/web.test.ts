import { once } from 'node:events'
import { statSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { MAX_MESSAGE_BYTES } from '#main/hosts/web/socket.ts'
import { deskToken } from '#main/hosts/web/token.ts'
import { startWebHost } from '#main/hosts/web/web-host.ts'
import { EchoService } from '#test/support/echo-service.ts'
import { tempFolder } from '#test/support/temp.ts'
import { nextMessage, openSocket } from '#test/support/wire.ts'

async function start(options = {}) {
  const service = new EchoService()
  const rendererFolder = tempFolder()
  writeFileSync(join(rendererFolder, 'index.html'), 'the desk')
  const openService = async () => service
  const host = await startWebHost({ port: 0, token: 'secret', rendererFolder, openService, ...options })
  onTestFinished(() => host.close())
  return { service, host, url: host.url, port: Number(new URL(host.url).port) }
}

async function status(url, headers) {
  const [response] = await once(get(url, { headers }), 'response')
  response.resume()
  return response.statusCode
}

test('serves the page on loopback, under the content policy', async () => {
  const { url } = await start()
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=secret$/)
  const response = await fetch(url)
  expect(await response.text()).toBe('the desk')
  expect(response.headers.get('content-security-policy')).toMatch(/^default-src 'none'.*frame-ancestors 'none'$/)
  expect(response.headers.get('referrer-policy')).toBe('no-referrer')
})

test.each(['', 'token=', 'token=secre', 'token=a&token=secret'])('turns away the address /?%s', async (query) => {
  const { url, service } = await start()
  const wrong = url.replace('token=secret', query)
  const response = await fetch(wrong)
  expect(response.status).toBe(403)
  expect(await response.text()).toContain('full address')
  await expect(openSocket(wrong)).rejects.toThrow('403')
  expect(service.peers.size).toBe(0)
})

test('turns away another origin or host name, even with the token', async () => {
  const { url, port } = await start()
  for (const headers of [
    { origin: 'http://other.example' },
    { origin: 'null' },
    { origin: `http://127.0.0.1:${port + 1}` },
    { host: `other.example:${port}`, origin: `http://other.example:${port}` },
  ]) {
    expect(await status(url, headers)).toBe(403)
    await expect(openSocket(url, { headers })).rejects.toThrow('403')
  }
  expect(await status(url, { host: `localhost:${port}`, origin: `http://localhost:${port}` })).toBe(200)
})

test('carries messages both ways, hands on what is not JSON, and reports a client that left', async () => {
  const { url, service } = await start()
  const socket = await openSocket(url)
  socket.send('{"name":"zażółć"}')
  expect(await nextMessage(socket)).toEqual({ type: 'reply', id: 1, result: { name: 'zażółć' } })
  socket.send('{"broken')
  expect(await nextMessage(socket)).toMatchObject({ result: '{"broken' })
  expect([...service.peers]).toMatchObject([{ clientKind: 'desk' }])
  socket.close()
  await expect.poll(() => service.peers.size).toBe(0)
})

test('carries a 50 MB file, and drops a client that sends more than a message may hold', async () => {
  const { url, service } = await start()
  const socket = await openSocket(url)
  const base64 = Buffer.alloc(50 * 2 ** 20).toString('base64')
  socket.send(`"${base64}"`)
  expect((await nextMessage(socket)).result.length).toBe(base64.length)
  socket.on('error', () => {}).send(Buffer.alloc(MAX_MESSAGE_BYTES + 1))
  await expect.poll(() => service.peers.size).toBe(0)
})

test('drops a client that has stopped reading, and keeps the others', async () => {
  const { url, service } = await start()
  const stalled = await openSocket(url)
  onTestFinished(() => stalled.terminate())
  stalled.pause()
  const [peer] = service.peers
  const healthy = await openSocket(url)
  const data = 'x'.repeat(2 ** 23)
  for (let number = 1; number <= 22; number++) peer.send({ type: 'update', id: 1, number, data })
  await expect.poll(() => service.peers.has(peer)).toBe(false)
  healthy.send('1')
  expect(await nextMessage(healthy)).toMatchObject({ result: 1 })
})

test('a port in use is named, and no venue is opened', async () => {
  const { port } = await start()
  const openService = vi.fn()
  await expect(start({ port, openService })).rejects.toThrow(`Port ${port} is in use by another program`)
  expect(openService).not.toHaveBeenCalled()
})

test('two desks that name no port both get one', async () => {
  const first = await start({ port: undefined })
  const second = await start({ port: undefined })
  expect(second.port).not.toBe(first.port)
  expect((await fetch(second.url)).status).toBe(200)
})

test('closing waits for no client, closes the service once, and frees the port; so does a failed start', async () => {
  const { url, host, service, port } = await start()
  const socket = await openSocket(url)
  onTestFinished(() => socket.terminate())
  socket.pause()
  await host.close()
  await host.close()
  expect(service.closed).toBe(1)
  await expect(start({ port, openService: () => Promise.reject(new Error('no venue')) })).rejects.toThrow('no venue')
  expect((await start({ port })).port).toBe(port)
})

test('the token is kept for its owner alone, and a damaged one is replaced', () => {
  const folder = join(tempFolder(), 'new')
  const file = join(folder, 'desk-token')
  const token = deskToken(folder)
  expect(deskToken(folder)).toBe(token)
  if (process.platform !== 'win32') expect(statSync(file).mode & 0o777).toBe(0o600)
  writeFileSync(file, '')
  expect(deskToken(folder)).toMatch(/^[\da-f]{48}$/)
  expect(deskToken(folder)).not.toBe(token)
  expect(() => deskToken(file)).toThrow(`The data folder ${file} cannot be used`)
})
