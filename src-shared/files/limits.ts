import { Problem } from '../problem.ts'
import { m } from '../text/message.ts'

export const MEGABYTE = 1_000_000

/** The desk applies a table as one command, and the market waits for it; hence its own limit. */
export const TABLE_LIMITS = { megabytes: 50, unpackedMegabytes: 250, rows: 1_000_000, rowsAtDesk: 10_000 } as const
export const SCAN_LIMITS = { megabytes: 50, pages: 100, megapixels: 150 } as const

export const EMPTY_FILE = m('The file is empty.', 'Plik jest pusty.')
const TABLE_TOO_LARGE = m(
  'The file is larger than {most} MB, the limit for a table. Split it into smaller files.',
  'Plik jest większy niż {most} MB, a taki jest limit dla tabeli. Podziel go na mniejsze pliki.',
)
const SCAN_TOO_LARGE = m(
  'The file is larger than {most} MB, the limit for a scan. Scan it in black and white, or at a lower resolution.',
  'Plik jest większy niż {most} MB, a taki jest limit dla skanu. Zeskanuj dokument w czerni i bieli albo w niższej rozdzielczości.',
)

/** These take a size, so that a file can be refused before it is read or sent. */
export function checkTableSize(bytes: number): void {
  if (bytes > TABLE_LIMITS.megabytes * MEGABYTE) throw new Problem(TABLE_TOO_LARGE, { most: TABLE_LIMITS.megabytes })
}

export function checkScanSize(bytes: number): void {
  if (bytes > SCAN_LIMITS.megabytes * MEGABYTE) throw new Problem(SCAN_TOO_LARGE, { most: SCAN_LIMITS.megabytes })
}
