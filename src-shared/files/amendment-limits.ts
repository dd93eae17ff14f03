import { Problem } from '../problem.ts'
import { m } from '../text/message.ts'
import { MEGABYTE } from './limits.ts'

/** A Board makes a few amendments a year, and the market waits while they are recorded. */
export const AMENDMENT_FILE_LIMITS = { megabytes: 1, amendments: 300 } as const

const TOO_LARGE = m(
  'The file is larger than {most} MB, so it is no file of amendments.',
  'Plik jest większy niż {most} MB, więc nie jest plikiem zmian zasad.',
)

export function checkAmendmentFileSize(bytes: number): void {
  const most = AMENDMENT_FILE_LIMITS.megabytes
  if (bytes > most * MEGABYTE) throw new Problem(TOO_LARGE, { most })
}
