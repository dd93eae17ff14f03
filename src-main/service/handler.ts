import type { z } from 'zod'
import type { Method, View } from '#shared/api/endpoint.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import type { Caller } from './access/caller.ts'
import type { OpenVenue } from './open-venue.ts'
import type { Presence } from './people/presence.ts'
import type { Workstation } from './workstation.ts'

const BAD_PARAMS = m(
  'The request “{name}” has wrong parameters ({field}).',
  'Żądanie „{name}” ma błędne parametry ({field}).',
)

export interface Context {
  readonly venue: OpenVenue
  readonly workstation: Workstation
  readonly caller: Caller
  /** The connection's sessions. */
  readonly presence: Presence
}

export interface Handler {
  readonly kind: 'method' | 'view'
  readonly name: string
  /** Checks the parameters once, and returns the work to be done with them. */
  bind(params: unknown): (context: Context) => unknown
}

function handlerOf<Schema extends z.ZodType>(
  endpoint: Method<Schema> | View<Schema>,
  work: (params: z.output<Schema>, context: Context) => unknown,
): Handler {
  const { kind, name } = endpoint
  return {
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
  work: (params: z.output<Schema>, context: Context) => NoInfer<Result>,
): Handler {
  return handlerOf(endpoint, work)
}

export function serveMethod<Schema extends z.ZodType, Result>(
  endpoint: Method<Schema, Result>,
  work: (params: z.output<Schema>, context: Context) => NoInfer<Result> | Promise<NoInfer<Result>>,
): Handler {
  return handlerOf(endpoint, work)
}
