import { z } from 'zod'
import type { Problem, ProblemCode } from '../problem.ts'
import type { Language } from '../text/message.ts'

const call = {
  /** Chosen by the client, and repeated in each answer. */
  id: z.int().nonnegative(),
  /** Without it, the workstation's first venue is meant. */
  venue: z.string().max(200).optional(),
  name: z.string().max(100),
  params: z.unknown().optional(),
}

export const clientMessage = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('request'), ...call }),
  z.strictObject({ type: z.literal('subscribe'), ...call }),
  z.strictObject({ type: z.literal('unsubscribe'), id: call.id }),
])
export type ClientMessage = z.infer<typeof clientMessage>

/** All of it is plain JSON; bytes travel as base64. */
export type ServerMessage =
  | { type: 'reply'; id: number; result: unknown }
  /** A view's whole state: number 1 at once, then one whenever it changes. */
  | { type: 'update'; id: number; number: number; data: unknown }
  /** `id` is null if the message itself could not be read. */
  | { type: 'problem'; id: number | null; problem: { code: ProblemCode; message: Record<Language, string> } }

export const problemMessage = (id: number | null, { code, sentence }: Problem): ServerMessage => ({
  type: 'problem',
  id,
  problem: { code, message: sentence.finished },
})

/** A file that the service made for the user. */
export interface OutgoingFile {
  name: string
  mediaType: string
  base64: string
}

/** What Electron's preload puts on `window.parkiet`. In a browser it is absent, and a WebSocket carries the messages. */
export interface ShellBridge {
  send(message: ClientMessage): void
  /** Returns its own unsubscribe. */
  onMessage(listener: (message: ServerMessage) => void): () => void
  /** Asks where to save; false if the user cancelled. */
  saveFile(file: OutgoingFile): Promise<boolean>
  /** Opens a file in the system's own program, as for printing. */
  openFile(file: OutgoingFile): Promise<void>
  /** Null if the user cancelled. */
  chooseFolder(): Promise<string | null>
  /** A page's own `window.focus()` neither shows nor raises an Electron window. */
  showWindow(): void
}
