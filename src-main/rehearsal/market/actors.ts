import type { Actor } from '../actor.ts'
import { clearingHouse, firstFigures } from './clearing-house.ts'
import { dayAheadMarket } from './day-ahead.ts'
import { members, type Absences, type MarketPlan } from './members.ts'

/** The members, the clearing house and the day-ahead market. */
export const marketActors = (plan: MarketPlan, absences?: Absences): Actor[] => [
  firstFigures(plan.cast),
  members(plan, absences),
  clearingHouse(plan.cast),
  dayAheadMarket,
]
