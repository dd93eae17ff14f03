import type { WebSocket } from '@fastify/websocket'
import type { DeskService } from '#main/service/desk-service.ts'
import { connectDesk } from '../frames.ts'

/** A 50 MB file as base64, with room to spare. */
export const MAX_MESSAGE_BYTES = 72 * 2 ** 20
const MAX_BACKLOG_BYTES = 2 * MAX_MESSAGE_BYTES

export function serveDeskSocket(socket: WebSocket, service: DeskService): void {
  let largestSent = 0
  const link = connectDesk(service, (text) => {
    // A page that has stopped reading must not fill the market's memory. It gets its state anew when it is back.
    // The largest message sent is allowed for, so one big archive does not count as a backlog.
    if (socket.bufferedAmount > MAX_BACKLOG_BYTES + largestSent) return socket.terminate()
    largestSent = Math.max(largestSent, text.length)
    if (socket.readyState === socket.OPEN) socket.send(text)
  })
  socket.on('message', (frame: Buffer) => link.receive(frame.toString()))
  socket.on('close', () => link.close())
}
