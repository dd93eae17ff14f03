import type { Paper } from '../paper.ts'

export const otcPapers: Paper[] = []
