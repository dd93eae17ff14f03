import { createHash } from 'node:crypto'

/** Raise it whenever the state's shape changes. Caches of another version are rebuilt from the journal. */
export const CACHE_VERSION = 7

export interface Snapshot {
  /** The last entry that it takes account of. */
  seq: number
  /** How many blocks of the history table belong to it. */
  historyBlocks: number
  text: string
  intact: boolean
}

export type SnapshotRow = Omit<Snapshot, 'intact'> & { checksum: string }

export const checksumOf = ({ seq, historyBlocks, text }: Omit<Snapshot, 'intact'>): string =>
  createHash('sha256').update(`${seq} ${historyBlocks}\n`).update(text).digest('hex')

export const isIntact = (row: SnapshotRow): boolean => row.checksum === checksumOf(row)
