import { createContext, use } from 'react'
import { rulesOn, type Rules } from '#shared/amendments/in-force.ts'
import { venueView } from '#shared/api/core.ts'
import type { RuleChange } from '#shared/records/amendments.ts'
import type { IsoDate } from '#shared/time.ts'
import { useView } from '../connection/index.ts'
import { useToday } from './clock.ts'

/** A terminal may not ask for the desk's views, so it provides what it is told itself. */
export const GivenRules = createContext<readonly RuleChange[] | null>(null)

const NONE: readonly RuleChange[] = []

/** The rules in force on a date, by default today. */
export function useRules(date?: IsoDate): Rules {
  const given = use(GivenRules)
  const venue = useView(venueView, given ? null : {})
  const today = useToday()
  return rulesOn(given ?? venue?.amendments ?? NONE, date ?? today)
}
