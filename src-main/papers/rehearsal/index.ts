import type { Paper } from '../paper.ts'

export const rehearsalPapers: Paper[] = []
