import type { CommandInput } from '#shared/commands/index.ts'
import type { RowCommand } from '#shared/files/reading.ts'
import type { Amount } from '#shared/money.ts'

/** What a row does to the venue. */
export interface Effect {
  /** The row's command, with the venue's own spelling of codes, and with what an empty cell leaves in place. */
  meant: RowCommand | null
  /** What applying it sends. */
  commands: CommandInput[]
  change: 'new' | 'changed' | 'same' | null
  /** The limit or holding that it replaces. */
  before?: Amount | number
}
