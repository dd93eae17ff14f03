import { amendmentsFeature } from './amendments/feature.ts'
import { backupsFeature } from './backups/feature.ts'
import { commandsFeature } from './commands/feature.ts'
import { contractsFeature } from './contracts/feature.ts'
import { dayFeature } from './day/feature.ts'
import { decisionsFeature } from './decisions/feature.ts'
import { errorTradesFeature } from './error-trades/feature.ts'
import type { Feature } from './handler.ts'
import { importsFeature } from './imports/feature.ts'
import { journalFeature } from './journal/feature.ts'
import { liveFeature } from './live/feature.ts'
import { marketsFeature } from './markets/feature.ts'
import { membersFeature } from './members/feature.ts'
import { otcFeature } from './otc/feature.ts'
import { papersFeature } from './papers/feature.ts'
import { peopleFeature } from './people/feature.ts'
import { registryFeature } from './registry/feature.ts'
import { rehearsalFeature } from './rehearsal/feature.ts'
import { rulesFeature } from './rules/feature.ts'
import { replayFeature } from './replay/feature.ts'
import { scansFeature } from './scans/feature.ts'
import { supervisionFeature } from './supervision/feature.ts'
import { suspensionsFeature } from './suspensions/feature.ts'
import { terminalFeature } from './terminal/feature.ts'
import { timeTravelFeature } from './time-travel/feature.ts'
import { todayFeature } from './today/feature.ts'
import { trainingFeature } from './training/feature.ts'
import { trayFeature } from './tray/feature.ts'

/** All that the service offers. Parts start in this order, and stop in the reverse. */
export const FEATURES: readonly Feature[] = [
  amendmentsFeature,
  backupsFeature,
  commandsFeature,
  contractsFeature,
  dayFeature,
  decisionsFeature,
  errorTradesFeature,
  importsFeature,
  journalFeature,
  liveFeature,
  marketsFeature,
  membersFeature,
  otcFeature,
  papersFeature,
  peopleFeature,
  registryFeature,
  rehearsalFeature,
  rulesFeature,
  replayFeature,
  scansFeature,
  supervisionFeature,
  suspensionsFeature,
  terminalFeature,
  timeTravelFeature,
  todayFeature,
  trainingFeature,
  trayFeature,
]
