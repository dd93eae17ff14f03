import type { Handler } from './handler.ts'
import { handlers as backups } from './backups/feature.ts'
import { handlers as calendar } from './calendar/feature.ts'
import { handlers as contracts } from './contracts/feature.ts'
import { handlers as core } from './commands/feature.ts'
import { handlers as day } from './day/feature.ts'
import { handlers as drills } from './rehearsal/drill-handlers.ts'
import { handlers as errorTrades } from './error-trades/feature.ts'
import { handlers as imports } from './imports/feature.ts'
import { handlers as journal } from './journal/feature.ts'
import { handlers as live } from './live/feature.ts'
import { handlers as markets } from './markets/feature.ts'
import { handlers as members } from './members/feature.ts'
import { handlers as membership } from './members/file-handlers.ts'
import { handlers as otc } from './otc/feature.ts'
import { handlers as papers } from './papers/feature.ts'
import { handlers as people } from './people/feature.ts'
import { handlers as registry } from './registry/feature.ts'
import { handlers as rehearsal } from './rehearsal/feature.ts'
import { handlers as scans } from './scans/feature.ts'
import { handlers as session } from './people/session-handlers.ts'
import { handlers as shortfalls } from './otc/shortfall-handlers.ts'
import { handlers as supervision } from './supervision/feature.ts'
import { handlers as suspensions } from './suspensions/feature.ts'
import { handlers as terminal } from './terminal/feature.ts'
import { handlers as timeTravel } from './time-travel/feature.ts'
import { handlers as today } from './today/feature.ts'
import { handlers as venues } from './venues/feature.ts'

export const HANDLERS: readonly Handler[] = [
  ...backups,
  ...calendar,
  ...contracts,
  ...core,
  ...day,
  ...drills,
  ...errorTrades,
  ...imports,
  ...journal,
  ...live,
  ...markets,
  ...members,
  ...membership,
  ...otc,
  ...papers,
  ...people,
  ...registry,
  ...rehearsal,
  ...scans,
  ...session,
  ...shortfalls,
  ...supervision,
  ...suspensions,
  ...terminal,
  ...timeTravel,
  ...today,
  ...venues,
]
