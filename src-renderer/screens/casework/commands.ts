import type { CommandInput } from '#shared/commands/index.ts'

/** Makes one atomic batch of the commands. */
export function batchOf(first: CommandInput, ...more: (CommandInput | false)[]): CommandInput {
  const rest = more.filter((command) => command !== false)
  return rest.length > 0 ? { cmd: 'batch', commands: [first, ...rest] } : first
}

/** A field left blank is left out of its command. */
export const given = (text: string): string | undefined => text.trim() || undefined
