import type { CommandName } from '#shared/commands/index.ts'
import type { Role } from '#shared/records/people.ts'

/** A `trainee` is whoever sits at a rehearsal's desk, `locked` is staff behind the lock screen, and `nobody` has not signed in. The `public` cannot. */
export type CallerRole = Role | 'trainee' | 'locked' | 'nobody-at-desk' | 'nobody-at-terminal' | 'public'
export type Roles = readonly CallerRole[]

export const TRAINEE: Roles = ['trainee']
export const ADMINISTRATOR: Roles = ['administrator', ...TRAINEE]
export const CHAIR: Roles = ['chair', ...ADMINISTRATOR]
export const STAFF: Roles = ['auditor', ...CHAIR]
export const STAFF_EVEN_LOCKED: Roles = ['locked', ...STAFF]
export const AT_THE_DESK: Roles = ['nobody-at-desk', ...STAFF_EVEN_LOCKED]
export const BROKER: Roles = ['broker']
export const PUBLIC: Roles = ['public']
export const ANYBODY: Roles = ['nobody-at-terminal', ...BROKER, ...AT_THE_DESK]
export const SERVICE_ONLY: Roles = []

/** Who may call an endpoint, and what else is checked. */
export interface Access {
  readonly roles: Roles
  /** It uses this computer's files. While a live venue is open, the caller needs one of the roles there too. */
  readonly usesFiles?: true
  /** Its `command` parameter must be allowed as well. */
  readonly carriesCommand?: true
  /** It is part of restoring, so it works in a copy, which otherwise allows only what an auditor may do. */
  readonly restores?: true
  /** In a look at the past, the present venue answers it. */
  readonly showsPresent?: true
}

export interface CommandAccess {
  readonly roles: Roles
  readonly names: readonly CommandName[]
}

export const allow = (roles: Roles, ...names: CommandName[]): CommandAccess => ({ roles, names })
