import type { VenueEvent } from '#shared/events/index.ts'
import type { Head, Journal, Row } from '../journal.ts'
import { parseStored } from '../stored-json.ts'
import type { VenueReader } from '../venue-reader.ts'

/** The market's thread reads a batch between two of its turns. An entry and its scans are never parted. */
export const BYTES_PER_BATCH = 512 * 1024

export interface MirrorBatch {
  /** The entry that `rows` follow. */
  after: Head
  rows: Row[]
  scans: Uint8Array[]
  settings: [name: string, json: string][]
}

export const NO_ENTRIES: Head = { seq: 0, hash: '' }

/** An estimate: 200 bytes cover the row's hash, time and sender. */
export const bytesOf = (row: Row): number => 200 + row.command.length + row.events.length + (row.refusal?.length ?? 0)

export function scanHashesOf(row: Row): string[] {
  if (!row.events.includes('"scan.attached"')) return []
  return parseStored<VenueEvent[]>(row.events).flatMap((event) => {
    if (event.type === 'tray.added') return event.contents.map(({ sha256 }) => sha256)
    return event.type === 'scan.attached' ? event.scan.sha256 : []
  })
}

/** The scans that an entry attaches. */
export const scansOf = (venue: Pick<VenueReader, 'attachments'>, row: Row): Buffer[] =>
  scanHashesOf(row).flatMap((sha256) => venue.attachments.get(sha256) ?? [])

export function batchAfter(venue: Omit<VenueReader, 'state'>, after: Head, mostBytes = BYTES_PER_BATCH): MirrorBatch {
  const batch: MirrorBatch = { after, rows: [], scans: [], settings: venue.settings.all() }
  for (let seq = after.seq + 1, bytes = 0; bytes < mostBytes; seq++) {
    const row = venue.journal.row(seq)
    if (!row) break
    const scans = scansOf(venue, row)
    batch.rows.push(row)
    batch.scans.push(...scans)
    bytes += scans.reduce((sum, { length }) => sum + length, bytesOf(row))
  }
  return batch
}

/** Whether a mirror that ends at this head holds the beginning of this journal. */
export const isPrefixOf = (head: Head, journal: Journal): boolean =>
  head.seq === 0 || journal.row(head.seq)?.hash === head.hash
