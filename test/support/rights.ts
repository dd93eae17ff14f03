import type { CallerRole } from '#main/service/access/roles.ts'
import { apiOf } from '#main/service/api.ts'
import { FEATURES } from '#main/service/features.ts'

export const API = apiOf(FEATURES)

/** What the features declare that a role may call and send. */
export function granted(role: CallerRole) {
  const endpoints = [...API.handlers.values()].flatMap(({ name, roles }) => (roles.includes(role) ? name : []))
  const commands = [...API.commandRoles].flatMap(([name, roles]) => (roles.includes(role) ? name : []))
  return { endpoints: endpoints.toSorted(), commands: commands.toSorted() }
}
