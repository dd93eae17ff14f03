import type { DeskService } from '#main/service/desk-service.ts'

export interface TextLink {
  receive(text: string): void
  close(): void
}

/** What is not JSON goes on as it came: the service answers everything that it cannot read in one way. */
export function parseFrame(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

/** Both hosts carry JSON text, so the window gets exactly what the browser does. */
export function connectDesk(service: DeskService, send: (text: string) => void): TextLink {
  const link = service.connect({ clientKind: 'desk', send: (message, text = JSON.stringify(message)) => send(text) })
  return { receive: (text) => link.receive(parseFrame(text)), close: () => link.close() }
}
