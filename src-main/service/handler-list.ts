import type { Handler } from './handler.ts'
import { handlers as backups } from './handlers/backups.ts'
import { handlers as calendar } from './handlers/calendar.ts'
import { handlers as contracts } from './handlers/contracts.ts'
import { handlers as core } from './handlers/core.ts'
import { handlers as day } from './handlers/day.ts'
import { handlers as drills } from './handlers/drills.ts'
import { handlers as errorTrades } from './handlers/error-trades.ts'
import { handlers as imports } from './handlers/imports.ts'
import { handlers as journal } from './handlers/journal.ts'
import { handlers as live } from './handlers/live.ts'
import { handlers as markets } from './handlers/markets.ts'
import { handlers as members } from './handlers/members.ts'
import { handlers as membership } from './handlers/membership.ts'
import { handlers as otc } from './handlers/otc.ts'
import { handlers as papers } from './handlers/papers.ts'
import { handlers as people } from './handlers/people.ts'
import { handlers as registry } from './handlers/registry.ts'
import { handlers as rehearsal } from './handlers/rehearsal.ts'
import { handlers as scans } from './handlers/scans.ts'
import { handlers as session } from './handlers/session.ts'
import { handlers as shortfalls } from './handlers/shortfalls.ts'
import { handlers as supervision } from './handlers/supervision.ts'
import { handlers as suspensions } from './handlers/suspensions.ts'
import { handlers as terminal } from './handlers/terminal.ts'
import { handlers as timeTravel } from './handlers/time-travel.ts'
import { handlers as today } from './handlers/today.ts'
import { handlers as venues } from './handlers/venues.ts'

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
