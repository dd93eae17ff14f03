import type { ClientMessage, ServerMessage, ShellBridge } from '#shared/api/protocol.ts'

declare global {
  interface Window {
    parkiet?: ShellBridge
  }
}

export interface TransportListener {
  opened(): void
  received(message: ServerMessage): void
  closed(): void
}

/** Starts carrying messages, and returns the way to send one. */
export type Transport = (listener: TransportListener) => (message: ClientMessage) => void

export const bridgeTransport =
  (bridge: ShellBridge): Transport =>
  (listener) => {
    bridge.onMessage((message) => listener.received(message))
    queueMicrotask(() => listener.opened())
    return (message) => bridge.send(message)
  }

const FIRST_RETRY_MS = 200
const LONGEST_RETRY_MS = 1500

export const socketTransport =
  (url: string): Transport =>
  (listener) => {
    let socket: WebSocket
    let retryMs = FIRST_RETRY_MS
    function open(): void {
      socket = new WebSocket(url)
      socket.addEventListener('open', () => {
        retryMs = FIRST_RETRY_MS
        listener.opened()
      })
      socket.addEventListener('message', (event: MessageEvent<string>) =>
        listener.received(JSON.parse(event.data) as ServerMessage),
      )
      socket.addEventListener('close', () => {
        listener.closed()
        setTimeout(open, retryMs)
        retryMs = Math.min(retryMs * 2, LONGEST_RETRY_MS)
      })
    }
    open()
    return (message) => socket.send(JSON.stringify(message))
  }
