import type { Incident } from '../world/incident.ts'
import { abuse } from './abuse.ts'
import { balancing } from './balancing.ts'
import { belowMinimum } from './below-minimum.ts'
import { clearingDemand } from './clearing-demand.ts'
import { errorTrade } from './error-trade.ts'
import { indexMissing, technicalFault } from './faults.ts'
import { longFault } from './long-fault.ts'
import { message } from './message.ts'
import { outage } from './outage.ts'
import { shortfall } from './shortfall.ts'

/** By their names in a drill's file. */
export const INCIDENTS: ReadonlyMap<string, Incident> = new Map([
  ['technical-fault', technicalFault],
  ['long-fault', longFault],
  ['clearing-demand', clearingDemand],
  ['index-missing', indexMissing],
  ['outage', outage],
  ['below-minimum', belowMinimum],
  ['shortfall', shortfall],
  ['error-trade', errorTrade],
  ['balancing', balancing],
  ['abuse', abuse],
  ['message', message],
])
