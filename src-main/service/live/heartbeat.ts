import { z } from 'zod'
import type { StoredVenue } from '#main/store/stored-venue.ts'

const SETTING = 'live.heartbeat'
const HEARTBEAT = z.object({
  at: z.number(),
  state: z.enum(['new', 'running', 'closed']),
  /** The computer's clock had jumped ahead, which the next start could not tell by itself. */
  hasJumped: z.boolean().optional(),
})
export type Heartbeat = z.infer<typeof HEARTBEAT>

export const lastHeartbeat = ({ settings }: StoredVenue): Heartbeat | undefined => settings.get(SETTING, HEARTBEAT)

export const writeHeartbeat = ({ settings }: StoredVenue, heartbeat: Heartbeat): void =>
  settings.set(SETTING, heartbeat)
