import { createHash } from 'node:crypto'
import type { State } from '#main/engine/state/state.ts'
import type { PaperFormat } from '#shared/api/papers.ts'
import type { Paper, Params } from './paper.ts'

export const MEDIA_TYPES: Record<PaperFormat, string> = {
  pdf: 'application/pdf',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv',
  html: 'text/html',
  eml: 'message/rfc822',
  zip: 'application/zip',
}

const LONGEST_PART = 40

/** A user's text as part of a file's name on any system. One that had to be changed gets a hash, so that no two meet. */
export function safePart(text: string): string {
  // The number of a notice's end, such as 7.1.
  if (/^\d{1,9}\.\d{1,3}$/.test(text)) return text
  const safe = text
    .replaceAll(/[^\p{L}\p{N}_-]+/gu, '-')
    .match(new RegExp(`[^-].{0,${LONGEST_PART - 1}}`, 'u'))?.[0]
    .replace(/-$/, '')
  return safe === text ? text : `${safe ?? 'x'}-${createHash('sha256').update(text).digest('hex').slice(0, 6)}`
}

export const rehearsalPrefix = (state: State | null): string =>
  state?.profile.mode === 'rehearsal' ? 'rehearsal-' : ''

/** `rehearsal-member-statement_2017-06-13_ALFA`, without an extension. */
export function fileStem(state: State, paper: Paper, { date, to, id, member, part, instrument }: Params): string {
  const period = paper.period === 'year' ? [date.slice(0, 4)] : paper.period ? new Set([date, to]) : []
  const picked = [id, member, part?.replace(':', '-'), instrument].flatMap((text) =>
    text === undefined ? [] : safePart(text),
  )
  return [rehearsalPrefix(state) + paper.name, ...period, ...picked].join('_')
}
