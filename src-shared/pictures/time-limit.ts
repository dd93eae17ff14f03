/** A page takes well under a second; this leaves room for a large photograph on a busy machine. */
export const LONGEST_PAGE_MS = 30_000
