import { z } from 'zod'
import type { Sentence } from '../text/message.ts'
import type { Instant } from '../time.ts'
import { method, noParams, view } from './endpoint.ts'

// How the desk switches the member terminal on and off.

const path = z.string().trim().min(1).max(1000)

export const terminalSettings = z.strictObject({
  /** 0 takes any free port, and keeps it. */
  port: z.int().min(0).max(65_535),
  /** Without it, only this computer can connect. */
  network: z.strictObject({ address: z.string().trim().min(1).max(253), certificate: path, key: path }).nullable(),
  /** PUB-3: whether the public's page is served too. */
  publicPage: z.boolean().optional(),
})
export type TerminalSettings = z.infer<typeof terminalSettings>

export interface TerminalStatus {
  /** Null if it has never been switched on. */
  settings: TerminalSettings | null
  /** Null while it is off. */
  url: string | null
  certificateExpiresAt: Instant | null
  /** Why it is off though it was left on. */
  fault: Sentence | null
  connections: number
  /** Null while the public's page is off. */
  publicUrl: string | null
  viewers: number
}

export const terminalServerView = view('terminals.door', noParams).returning<TerminalStatus>()

/** `null` switches it off. */
export const setTerminalServerMethod = method(
  'terminals.set',
  z.strictObject({ settings: terminalSettings.nullable() }),
).returning<null>()

export interface ConnectedMember {
  member: string
  /** When the oldest of its open terminals connected. */
  since: Instant
  terminals: number
  /** The names of the brokers who are signed in. A rehearsal has none. */
  brokers: string[]
}

export const connectedView = view('terminal-server.connected', noParams).returning<ConnectedMember[]>()
