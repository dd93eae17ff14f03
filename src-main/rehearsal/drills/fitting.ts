import type { VenueModel } from '../market/model.ts'
import type { Plan } from '../plan.ts'
import { planOf, type Drill } from './drill.ts'

/** A drill's plan on a venue. */
export const planOn = (model: VenueModel, drill: Drill, seed: string): Plan => ({ ...planOf(drill, seed), ...model })
