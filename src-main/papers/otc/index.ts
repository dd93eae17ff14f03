import type { Paper } from '../paper.ts'
import { acceptanceReport } from './acceptance.ts'
import { tprDecisionPaper, tprRequestPaper } from './additional-tpr.ts'
import { faxFormPaper } from './fax-form.ts'
import { outagePack } from './outage-pack.ts'

export const otcPapers: Paper[] = [acceptanceReport, faxFormPaper, outagePack, tprRequestPaper, tprDecisionPaper]
