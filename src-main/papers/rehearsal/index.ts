import type { Paper } from '../paper.ts'
import { debriefPaper } from './debrief.ts'

export const rehearsalPapers: Paper[] = [debriefPaper]
