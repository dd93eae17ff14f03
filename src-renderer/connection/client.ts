import type { z } from 'zod'
import { create } from 'zustand'
import type { Method } from '#shared/api/endpoint.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { Problem } from '#shared/problem.ts'
import { useCurrentVenue } from '../stores/current-venue.ts'
import { Connection, RequestFailed, type ConnectionStatus } from './connection.ts'
import { bridgeTransport, socketTransport } from './transport.ts'

export const useConnectionStatus = create<ConnectionStatus>(() => 'connecting')

export const connection = new Connection((status) => useConnectionStatus.setState(status, true))

/** Call once, before the page is drawn. The page's query, which holds the token, goes to the socket too. */
export function connect(socketPath = '/ws'): void {
  const url = `${location.origin.replace(/^http/, 'ws')}${socketPath}${location.search}`
  connection.start(window.parkiet ? bridgeTransport(window.parkiet) : socketTransport(url))
}

/** Asks once, of the current venue unless another is named. Rejects with a {@link RequestFailed}. */
export function request<Schema extends z.ZodType, Result>(
  endpoint: Method<Schema, Result>,
  params: z.input<Schema>,
  venue = useCurrentVenue.getState().id,
): Promise<Result> {
  return connection.request({ venue, name: endpoint.name, params }) as Promise<Result>
}

/** As {@link request}, but resent if the connection drops before the answer and returns in time. It must be safe to repeat. */
export function requestWithRetry<Schema extends z.ZodType, Result>(
  endpoint: Method<Schema, Result>,
  params: z.input<Schema>,
  withinMs = 30_000,
): Promise<Result> {
  const call = { venue: useCurrentVenue.getState().id, name: endpoint.name, params }
  return connection.request(call, withinMs) as Promise<Result>
}

/** Asks for every view again, as after signing in. */
export const resubscribe = (): void => connection.resubscribe()

/** Runs on each connect, before any view is asked for: the place to resume a sign-in. */
export const onConnected = (hook: () => Promise<unknown>): (() => void) => connection.onOpen(hook)

const FAULT = m('Something went wrong on this page: {detail}', 'Na tej stronie wystąpił błąd: {detail}')

/** What to tell the user about anything that was thrown. */
export function problemOf(error: unknown): Sentence {
  if (error instanceof RequestFailed || error instanceof Problem) return error.sentence
  return sentence(FAULT, { detail: error instanceof Error ? error.message : String(error) })
}
