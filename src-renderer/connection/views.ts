import { useEffect, useMemo, useState, useSyncExternalStore } from 'react'
import type { z } from 'zod'
import { create } from 'zustand'
import type { View } from '#shared/api/endpoint.ts'
import type { ProblemCode } from '#shared/problem.ts'
import type { Sentence } from '#shared/text/message.ts'
import { useCurrentVenue } from '../stores/current-venue.ts'
import { connection } from './client.ts'
import type { Call } from './connection.ts'
import { cancelRedraw, redrawSoon } from './redraw.ts'

export interface ViewState<Result> {
  /** Undefined until the first update, and after a problem. */
  data?: Result
  problem?: Sentence
  problemCode?: ProblemCode
}

export interface ViewOptions {
  /** Go on showing the old data while that for new parameters is on its way, as when typing in a search. */
  keep?: boolean
  /** Another venue than the current one. */
  venue?: string
}

interface SharedView {
  state: ViewState<unknown>
  readonly watchers: Set<() => void>
  readonly unsubscribe: () => void
}

const LOADING: ViewState<never> = {}

/** Components that ask for the same view share one subscription. The key is its call as JSON. */
const shared = new Map<string, SharedView>()

function share(key: string): SharedView {
  function show(state: ViewState<unknown>): void {
    cancelRedraw(view)
    view.state = state
    for (const watcher of view.watchers) watcher()
  }
  const view: SharedView = {
    state: LOADING,
    watchers: new Set(),
    unsubscribe: connection.subscribe(JSON.parse(key) as Call, {
      update: (data) => (view.state.data === undefined ? show({ data }) : redrawSoon(view, () => show({ data }))),
      problem: (problem, problemCode) => show({ problem, problemCode }),
    }),
  }
  shared.set(key, view)
  return view
}

function watch(key: string, watcher: () => void): () => void {
  const view = shared.get(key) ?? share(key)
  view.watchers.add(watcher)
  return () => {
    view.watchers.delete(watcher)
    // A component that replaces this one in the same commit takes the subscription over.
    queueMicrotask(() => {
      if (view.watchers.size > 0 || shared.get(key) !== view) return
      shared.delete(key)
      view.unsubscribe()
    })
  }
}

/** Like {@link useView}, for a caller that shows the view's problem itself. */
export function useViewState<Schema extends z.ZodType, Result>(
  endpoint: View<Schema, Result>,
  params: z.input<Schema> | null,
  options: ViewOptions = {},
): ViewState<Result> {
  const venue = useCurrentVenue((current) => options.venue ?? current.id)
  const key = params === null ? null : JSON.stringify({ venue, name: endpoint.name, params })
  const subscribe = useMemo(() => (watcher: () => void) => (key === null ? () => {} : watch(key, watcher)), [key])
  const state = useSyncExternalStore(subscribe, () => (key === null ? LOADING : (shared.get(key)?.state ?? LOADING)))
  const [kept, setKept] = useState(state)
  if (options.keep && state !== LOADING && state !== kept) setKept(state)
  return (options.keep && key !== null && state === LOADING ? kept : state) as ViewState<Result>
}

/** The problems of the views now on the page, so that none of them is just an empty space. */
export const useViewProblems = create<readonly Sentence[]>(() => [])

/** A view of the current venue, kept up to date; undefined while it loads. With `null` for parameters, nothing is asked. */
export function useView<Schema extends z.ZodType, Result>(
  endpoint: View<Schema, Result>,
  params: z.input<Schema> | null,
  options?: ViewOptions,
): Result | undefined {
  const { data, problem } = useViewState(endpoint, params, options)
  useEffect(() => {
    if (!problem) return undefined
    useViewProblems.setState((all) => [...all, problem], true)
    return () => useViewProblems.setState((all) => all.toSpliced(all.indexOf(problem), 1), true)
  }, [problem])
  return data
}
