// A client of the members' protocol (docs/protocol.md), for Node 22 or later. It needs no package.
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { setTimeout as pause } from 'node:timers/promises'

const RETRY_MS = 250
/** An order that could not be delivered for this long is not sent at all: the market has moved on. */
const GIVE_UP_MS = 30_000

class LineBroken extends Error {}

export class Client {
  #url
  #socket
  #token
  #lastId = 0
  #waiting = new Map()

  /** `address` is the one that opens the terminal's page. */
  constructor(address) {
    if (!URL.canParse(address)) throw new Error(`“${address}” is no address; it begins with http:// or https://.`)
    this.#url = new URL(address)
    this.#url.protocol = this.#url.protocol.replace('http', 'ws')
    this.#url.pathname = '/ws'
  }

  /** Takes `{ login, password }` in a live venue, and `{ member }` in a rehearsal. */
  async signIn(credentials) {
    await this.#connect()
    const name = credentials.member ? 'session.pick-member' : 'session.sign-in'
    this.#token = (await this.request(name, credentials)).token
  }

  request(name, params = {}) {
    return this.#ask({ type: 'request', name, params })
  }

  /** A view's present state. To follow it, stay subscribed: each change comes as another update with the same id. */
  async view(name, params = {}) {
    const first = this.#ask({ type: 'subscribe', name, params })
    const id = this.#lastId
    const data = await first
    this.#socket.send(JSON.stringify({ type: 'unsubscribe', id }))
    return data
  }

  /** If the line breaks before the answer, the command goes again under the same request id, and is done only once. */
  async send(command) {
    const params = { command, requestId: `${Date.now()}-${randomUUID()}` }
    for (const deadline = Date.now() + GIVE_UP_MS; ; await pause(RETRY_MS)) {
      try {
        if (this.#socket.readyState !== WebSocket.OPEN) await this.#resume()
        return await this.request('terminal.command', params)
      } catch (error) {
        const mayPass = error instanceof LineBroken || error.code === 'busy'
        if (!mayPass || Date.now() > deadline) throw error
      }
    }
  }

  close() {
    this.#socket?.close()
  }

  async #connect() {
    const socket = (this.#socket = new WebSocket(this.#url))
    socket.addEventListener('message', ({ data }) => this.#take(JSON.parse(data)))
    socket.addEventListener('close', () => {
      for (const { reject } of this.#waiting.values()) reject(new LineBroken('The line broke before the answer came.'))
      this.#waiting.clear()
    })
    await Promise.race([once(socket, 'open'), once(socket, 'error')])
    if (socket.readyState !== WebSocket.OPEN) throw new LineBroken(`Cannot connect to ${this.#url.host}.`)
  }

  async #resume() {
    await this.#connect()
    const { resumed } = await this.request('session.resume', { token: this.#token })
    if (!resumed) throw new Error('The session has ended; sign in again.')
  }

  #ask(message) {
    if (this.#socket.readyState !== WebSocket.OPEN) return Promise.reject(new LineBroken('The line is down.'))
    const answer = Promise.withResolvers()
    this.#waiting.set(++this.#lastId, answer)
    this.#socket.send(JSON.stringify({ id: this.#lastId, ...message }))
    return answer.promise
  }

  #take({ type, id, result, data, problem }) {
    const answer = this.#waiting.get(id)
    this.#waiting.delete(id)
    if (type === 'problem') answer?.reject(Object.assign(new Error(problem.message.en), { code: problem.code }))
    else answer?.resolve(type === 'reply' ? result : data)
  }
}
