import { once } from 'node:events'
import { WebSocket, type ClientOptions } from 'ws'
import type { ServerMessage } from '#shared/api/protocol.ts'

export const socketUrl = (deskUrl: string): string => deskUrl.replace('http:', 'ws:').replace('/?', '/ws?')

export async function openSocket(deskUrl: string, options?: ClientOptions): Promise<WebSocket> {
  const socket = new WebSocket(socketUrl(deskUrl), options)
  await once(socket, 'open')
  return socket
}

export async function nextMessage(socket: WebSocket): Promise<ServerMessage> {
  const [frame] = await once(socket, 'message')
  return JSON.parse(String(frame))
}

/** One call from a client of its own: a request's result, or a view's present state. A problem is thrown. */
export async function call(
  deskUrl: string,
  message: { type: 'request' | 'subscribe'; name: string; params?: unknown; venue?: string },
): Promise<unknown> {
  const socket = await openSocket(deskUrl)
  socket.send(JSON.stringify({ id: 1, ...message }))
  const answer = await nextMessage(socket).finally(() => socket.terminate())
  if (answer.type === 'problem') throw new Error(answer.problem.message.en)
  return answer.type === 'reply' ? answer.result : answer.data
}
