import type { Paper } from '../paper.ts'

export const membershipPapers: Paper[] = []
