import { memberActivity } from '../activity/paper.ts'
import { incidentReport } from '../incident/report.ts'
import type { Paper } from '../paper.ts'
import { tradingCalendar } from './calendar.ts'
import { handOverFile } from './hand-over.ts'
import { marketReport } from './market-report.ts'
import { memberStatement } from './member-statement.ts'
import { notice } from './notice.ts'
import { orderEvents } from './order-events.ts'
import { protocol } from './protocol.ts'
import { publicResults } from './public-results.ts'
import { otcResults, sessionResults } from './results.ts'
import { rulesInForce } from './rules-in-force.ts'
import { tradeList } from './trades.ts'

export const reports: Paper[] = [
  sessionResults,
  otcResults,
  publicResults,
  marketReport,
  tradeList,
  memberStatement,
  handOverFile,
  protocol,
  incidentReport,
  notice,
  tradingCalendar,
  rulesInForce,
  memberActivity,
  orderEvents,
]
