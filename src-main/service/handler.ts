import type { z } from 'zod'
import type { Method, View } from '#shared/api/endpoint.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import type { Caller } from './access/caller.ts'
import type { Access, CommandAccess, Roles } from './access/roles.ts'
import type { OpenVenue } from './open-venue.ts'
import type { Connection } from './people/connection.ts'
import type { PartClass, Workstation } from './workstation.ts'

const BAD_PARAMS = m(
  'The request “{name}” has wrong parameters ({field}).',
  'Żądanie „{name}” ma błędne parametry ({field}).',
)

export interface Context {
  readonly venue: OpenVenue
  readonly workstation: Workstation
  readonly caller: Caller
  readonly connection: Connection
}

export interface Handler extends Access {
  readonly kind: 'method' | 'view'
  readonly name: string
  /** Checks the parameters once, and returns the work to be done with them. */
  bind(params: unknown): (context: Context) => unknown
}

/** One area of the service. `features.ts` lists them all. */
export interface Feature {
  readonly handlers: readonly Handler[]
  /** Who may send the area's commands. A live venue denies a command that no feature allows. */
  readonly commands?: readonly CommandAccess[]
  /** Made for each venue as it opens, then started, and stopped as it closes. */
  readonly parts?: readonly PartClass[]
}

/** A method whose result is null need return nothing. */
type Returned<Result> = NoInfer<Result> | ([Result] extends [null] ? void : never)

function handlerOf<Schema extends z.ZodType>(
  endpoint: Method<Schema> | View<Schema>,
  access: Roles | Access,
  work: (params: z.output<Schema>, context: Context) => unknown,
): Handler {
  const { kind, name } = endpoint
  return {
    ...('roles' in access ? access : { roles: access }),
    kind,
    name,
    bind(params) {
      const parsed = endpoint.params.safeParse(params ?? {})
      if (!parsed.success)
        throw new Problem(BAD_PARAMS, { name, field: parsed.error.issues[0]?.path.join('.') || 'params' })
      return (context) => work(parsed.data, context)
    },
  }
}

/** It runs again after every change, and each second, so it must be quick. Its result is sent only if it differs. */
export function serveView<Schema extends z.ZodType, Result>(
  endpoint: View<Schema, Result>,
  access: Roles | Access,
  work: (params: z.output<Schema>, context: Context) => NoInfer<Result>,
): Handler {
  return handlerOf(endpoint, access, work)
}

export function serveMethod<Schema extends z.ZodType, Result>(
  endpoint: Method<Schema, Result>,
  access: Roles | Access,
  work: (params: z.output<Schema>, context: Context) => Returned<Result> | Promise<Returned<Result>>,
): Handler {
  return handlerOf(endpoint, access, work)
}
