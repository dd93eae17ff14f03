import type { VenueReader } from '#main/store/venue-reader.ts'
import { terminalSettings, type TerminalSettings } from '#shared/api/terminal-server.ts'
import { Problem } from '#shared/problem.ts'

const SETTING = 'terminal.settings'

/** The member terminal's last settings, which a file carries only so that they can be offered after a restore. */
export const carriedTerminalSettings = ({ settings }: VenueReader): TerminalSettings | null =>
  settings.get(SETTING, terminalSettings) ?? null

export function carryTerminalSettings({ settings }: VenueReader, terminal: TerminalSettings): void {
  try {
    settings.set(SETTING, terminal)
  } catch (error) {
    // A venue that cannot write must still be able to switch its terminal off.
    if (!(error instanceof Problem)) throw error
  }
}
