export const PAPER_FORMATS = ['pdf', 'xlsx', 'csv', 'html'] as const
export type PaperFormat = (typeof PAPER_FORMATS)[number]
