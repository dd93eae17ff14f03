import type { VenueReader } from '#main/store/venue-reader.ts'
import { doorSettings, type DoorSettings } from '#shared/api/terminal-door.ts'
import { Problem } from '#shared/problem.ts'

const SETTING = 'terminal.settings'

/** The member terminal's last settings, which a file carries only so that they can be offered after a restore. */
export const carriedDoorSettings = ({ settings }: VenueReader): DoorSettings | null =>
  settings.get(SETTING, doorSettings) ?? null

export function carryDoorSettings({ settings }: VenueReader, door: DoorSettings): void {
  try {
    settings.set(SETTING, door)
  } catch (error) {
    // A venue that cannot write must still be able to switch its terminal off.
    if (!(error instanceof Problem)) throw error
  }
}
