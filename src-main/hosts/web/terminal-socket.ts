import type { WebSocket } from '@fastify/websocket'
import type { Link, Peer } from '#main/service/desk-service.ts'
import { RateLimiter } from '#main/service/terminal/rate-limiter.ts'
import { problemMessage } from '#shared/api/protocol.ts'
import { TERMINAL_LIMITS } from '#shared/api/terminal.ts'
import { isObject } from '#shared/commands/read.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { parseFrame } from '../frames.ts'

const { backlogBytes } = TERMINAL_LIMITS
const PING_MS = 15_000

const TOO_MANY = m(
  'A terminal may send {most} messages a second. This one was not taken; send it again in a moment.',
  'Terminal może wysłać {most} wiadomości na sekundę. Tej nie przyjęto; wyślij ją ponownie za chwilę.',
)

/** Carries one terminal's messages. One that floods, does not read or has gone is dropped, and may connect again. */
export function serveTerminalSocket(
  socket: WebSocket,
  messagesPerSecond: number,
  connect: (send: Peer['send']) => Link,
): void {
  const tooMany = new Problem(TOO_MANY, { most: messagesPerSecond }, { code: 'busy' })
  const limiter = new RateLimiter(messagesPerSecond)
  const patience = new RateLimiter(messagesPerSecond)
  let largestSent = 0
  let hasAnswered = true

  const send: Peer['send'] = (message, text = JSON.stringify(message)) => {
    if (socket.readyState !== socket.OPEN) return
    // One large statement on its way is no sign of a slow reader.
    if (socket.bufferedAmount > backlogBytes + largestSent) return socket.terminate()
    largestSent = Math.max(largestSent, text.length)
    socket.send(text)
  }
  const link = connect(send)

  const watch = setInterval(() => {
    if (!hasAnswered) return socket.terminate()
    hasAnswered = false
    socket.ping()
  }, PING_MS).unref()

  /** Control frames cost time too. */
  function count(): void {
    if (!limiter.take() && !patience.take()) socket.terminate()
  }
  socket.on('ping', count)
  socket.on('pong', () => {
    hasAnswered = true
    count()
  })

  socket.on('message', (frame: Buffer) => {
    if (socket.readyState !== socket.OPEN) return
    const message = parseFrame(frame.toString())
    if (limiter.take()) return link.receive(message)
    if (!patience.take()) return socket.terminate()
    const id = isObject(message) && typeof message.id === 'number' ? message.id : null
    send(problemMessage(id, tooMany))
  })
  socket.on('close', () => {
    clearInterval(watch)
    link.close()
  })
}
