import { useEffect, useState } from 'react'
import { navigate, problemOf, request, switchVenue, useIsLive, useView } from '#renderer/kit/index.ts'
import { cockpitView, startDrillMethod, type Cockpit } from '#shared/api/rehearsal.ts'
import type { Sentence } from '#shared/text/message.ts'
import { ROUTES } from './words.ts'

/** Undefined while it loads; null where there is no simulated world. */
export function useCockpit(): Cockpit | null | undefined {
  const isLive = useIsLive()
  const cockpit = useView(cockpitView, isLive ? null : {})
  return isLive ? null : cockpit
}

export function enter(venue: string, route: string): void {
  switchVenue(venue)
  navigate(route)
}

export async function startDrill(drill: string, seed?: string): Promise<void> {
  enter(await request(startDrillMethod, { drill, seed }), ROUTES.briefing)
}

export interface Fetched<Data> {
  data?: Data
  problem?: Sentence
}

/** Asks once, and again whenever `ask` is another function. The last answer stands until the next has come. */
export function useFetched<Data>(ask: () => Promise<Data>): Fetched<Data> {
  const [fetched, setFetched] = useState<Fetched<Data>>({})
  useEffect(() => {
    let isWanted = true
    void ask().then(
      (data) => isWanted && setFetched({ data }),
      (error: unknown) => isWanted && setFetched({ problem: problemOf(error) }),
    )
    return () => {
      isWanted = false
    }
  }, [ask])
  return fetched
}
