import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { setTimeout as pause } from 'node:timers/promises'
import { parentPort, workerData } from 'node:worker_threads'
import { WebSocket } from 'ws'
import { printGrosze } from '#shared/money.ts'
import { Dice } from '#test/support/dice.ts'

export interface Load {
  url: string
  logins: string[]
  password: string
  instrument: string
  ordersPerSecond: number
  seconds: number
}

export interface Measured {
  latenciesMs: Float64Array
  elapsedMs: number
  updates: number
}

const { url, logins, password, instrument, ordersPerSecond, seconds } = workerData as Load
const VIEWS = ['clock', 'venue', 'quotes', 'orders', 'trades', 'deals', 'cover', 'announcements']
const UPDATE = Buffer.from('{"type":"update"')

const latenciesMs = new Float64Array(ordersPerSecond * seconds)
const allAnswered = Promise.withResolvers<void>()
let [beganMs, answered, updates] = [0, 0, 0]
const dueMs = (order: number): number => beganMs + (1000 * order) / ordersPerSecond

function take(frame: Buffer): void {
  // Each real terminal would read its updates on a computer of its own.
  if (UPDATE.equals(frame.subarray(0, UPDATE.length))) {
    updates += 1
    return
  }
  const { id, result } = JSON.parse(frame.toString())
  if (!result?.ok) throw new Error(`An order was not taken: ${frame.toString()}`)
  latenciesMs[id] = performance.now() - dueMs(id)
  if (++answered === latenciesMs.length) allAnswered.resolve()
}

async function openTerminal(login: string): Promise<WebSocket> {
  const socket = new WebSocket(`${url.replace('http', 'ws')}ws`)
  await once(socket, 'open')
  socket.send(JSON.stringify({ type: 'request', id: 0, name: 'session.sign-in', params: { login, password } }))
  await once(socket, 'message')
  socket.on('message', take).on('close', () => allAnswered.reject(new Error(`${login} was dropped.`)))
  const views = [
    { name: 'session' },
    { name: 'terminal.instrument', params: { instrument } },
    ...VIEWS.map((name) => ({ name: `terminal.${name}` })),
  ]
  for (const [id, view] of views.entries()) socket.send(JSON.stringify({ type: 'subscribe', id, ...view }))
  return socket
}

const dice = new Dice(1)

/** Buys and sells overlap, so that most of them trade and the rest make the book deeper. */
function orderNumber(id: number): string {
  const side = dice.pick(['buy', 'sell'])
  const [quantity, price] = [1000 * dice.between(1, 20), printGrosze(dice.between(24_90, 25_10))]
  const command = { cmd: 'order.place', id: `o${id}`, instrument, side, quantity, price }
  const requestId = `${Date.now()}-${randomUUID()}`
  return JSON.stringify({ type: 'request', id, name: 'terminal.command', params: { command, requestId } })
}

const sockets: WebSocket[] = []
for (const login of logins) sockets.push(await openTerminal(login))
await pause(500)

;[beganMs, updates] = [performance.now(), 0]
for (let next = 0; next < latenciesMs.length; await pause(1)) {
  for (; next < latenciesMs.length && dueMs(next) <= performance.now(); next++)
    sockets[next % sockets.length]?.send(orderNumber(next))
}
await allAnswered.promise
// oxlint-disable-next-line unicorn/require-post-message-target-origin -- a thread has no origin
parentPort?.postMessage({ latenciesMs, elapsedMs: performance.now() - beganMs, updates } satisfies Measured)
