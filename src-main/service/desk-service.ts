import type { ServerMessage } from '#shared/api/protocol.ts'
import type { TerminalSettings } from '#shared/api/terminal-server.ts'
import type { Sentence } from '#shared/text/message.ts'
import type { WallClock } from './clock.ts'

/** A `desk` has shown the host's token or is the app's own window; a `terminal` is anybody until it signs in. */
export type ClientKind = 'desk' | 'terminal'

/** The host's end of one connection. */
export interface Peer {
  readonly clientKind: ClientKind
  /** The one venue that a terminal reaches, whatever its messages name. Without it, the first. */
  readonly venue?: string
  /** Where a terminal connects from. */
  readonly address?: string
  /** It is the public's page: a terminal that cannot sign in. */
  readonly isPublic?: boolean
  /** `text` is the message as JSON, if the service has it already. */
  send(message: ServerMessage, text?: string): void
}

export interface Link {
  /** Takes whatever the client sent; the service checks it. */
  receive(message: unknown): void
  close(): void
}

/** All that a host knows of the service. Hosts carry messages and decide nothing. */
export interface DeskService {
  connect(peer: Peer): Link
  /** Whether a live venue is open, which must outlast its window. */
  hasLiveVenue(): boolean
  /**
   * The id under which the desk can show a file without closing anything: one that is open already, or a live venue's
   * copy, which opens to be read. Null for any other file.
   */
  openBeside(file: string): Promise<string | null>
  /** Brings every venue up to its clock, as after the computer has slept. */
  catchUp(): void
  /** Writes each venue's caches and releases its file. */
  close(): Promise<void>
}

/** A listening server through which terminals reach one venue. */
export interface Listener {
  readonly url: string
  readonly port: number
  readonly certificateExpiresAt: number | null
  /** Null unless it serves the public's page. */
  readonly publicUrl: string | null
  connections(): number
  viewers(): number
  close(): Promise<void>
}

export interface ListenOptions extends TerminalSettings {
  venue: string
  /** A rehearsal has no passwords, so only those who are given this code in the address get in. */
  classCode: string | null
}

/** Rejects with a Problem if the settings cannot be used. */
export type Listen = (options: ListenOptions) => Promise<Listener>

export interface WorkstationOptions {
  /** Where the workstation keeps its venues and settings. */
  dataFolder: string
  /** A venue file to open, or to start a rehearsal in if there is none. No other venue opens with it. */
  file?: string
  /** The built renderer, which also holds the member terminal's page. */
  rendererFolder: string
  /** For what the operator should know when no window is there to say it. */
  log(message: Sentence): void
  /** The computer's time, unless a test keeps its own. */
  wallClock?: WallClock
}
