import type { DeskService } from '#main/service/desk-service.ts'

export interface TextLink {
  receive(text: string): void
  close(): void
}

/** What is not JSON goes on as it came: the service answers everything that it cannot read in one way. */
function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

/** Both hosts carry JSON text, so the window gets exactly what the browser does. */
export function connectDesk(service: DeskService, send: (text: string) => void): TextLink {
  const link = service.connect({ door: 'desk', send: (message) => send(JSON.stringify(message)) })
  return { receive: (text) => link.receive(parse(text)), close: () => link.close() }
}
