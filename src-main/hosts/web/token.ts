import { createHash, randomBytes, timingSafeEqual } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { errorCode } from '#main/error-code.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'

const UNUSABLE_FOLDER = m(
  'The data folder {folder} cannot be used ({cause}); name another in PARKIET_HOME.',
  'Nie można użyć folderu danych {folder} ({cause}); wskaż inny w zmiennej PARKIET_HOME.',
)

/** The token outlives the host, so that an open page reconnects after a restart. Deleting its file replaces it. */
export function deskToken(folder: string): string {
  const file = join(folder, 'desk-token')
  try {
    const kept = existsSync(file) ? readFileSync(file, 'utf8').trim() : ''
    if (/^[\da-f]{48}$/.test(kept)) return kept
    const token = randomBytes(24).toString('hex')
    mkdirSync(folder, { recursive: true, mode: 0o700 })
    writeFileSync(file, token, { mode: 0o600 })
    return token
  } catch (error) {
    const cause = errorCode(error) ?? String(error)
    throw new Problem(UNUSABLE_FOLDER, { folder, cause }, { cause: error })
  }
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest()

export function isToken(shown: unknown, token: string): boolean {
  return typeof shown === 'string' && timingSafeEqual(digest(shown), digest(token))
}
