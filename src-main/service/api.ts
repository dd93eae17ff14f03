import type { Roles } from './access/roles.ts'
import type { Feature, Handler } from './handler.ts'

/** What the features offer together, by name. */
export interface Api {
  readonly handlers: ReadonlyMap<string, Handler>
  readonly commandRoles: ReadonlyMap<string, Roles>
}

function byName<Value>(entries: (readonly [string, Value])[]): Map<string, Value> {
  const named = new Map<string, Value>()
  for (const [name, value] of entries) {
    if (named.has(name)) throw new Error(`“${name}” is declared twice.`)
    named.set(name, value)
  }
  return named
}

export function apiOf(features: readonly Feature[]): Api {
  const handlers = features.flatMap((feature) => feature.handlers)
  const commands = features.flatMap((feature) => feature.commands ?? [])
  return {
    handlers: byName(handlers.map((handler) => [handler.name, handler])),
    commandRoles: byName(commands.flatMap(({ roles, names }) => names.map((name) => [name, roles] as const))),
  }
}
