import type { WebSocket } from '@fastify/websocket'
import type { DeskService } from '#main/service/desk-service.ts'

/** A 50 MB file as base64, with room to spare. */
export const MAX_MESSAGE_BYTES = 72 * 2 ** 20
const MAX_BACKLOG_BYTES = 2 * MAX_MESSAGE_BYTES

/** What is not JSON goes on as it came: the service answers everything that it cannot read in one way. */
function parse(frame: Buffer): unknown {
  const text = frame.toString()
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

export function carry(socket: WebSocket, service: DeskService): void {
  const link = service.connect({
    door: 'desk',
    send(message) {
      // A page that has stopped reading must not fill the market's memory. It gets its state anew when it is back.
      if (socket.bufferedAmount > MAX_BACKLOG_BYTES) socket.terminate()
      else if (socket.readyState === socket.OPEN) socket.send(JSON.stringify(message))
    },
  })
  socket.on('message', (frame: Buffer) => link.receive(parse(frame)))
  socket.on('close', () => link.close())
}
