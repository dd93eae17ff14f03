import type { Paper } from '../paper.ts'

export const rifPapers: Paper[] = []
