import type { Instant, IsoDate } from '../time.ts'
import type { SetAsideGround, TraySource } from '../vocabulary.ts'
import type { Stamp } from './stamp.ts'
import type { Scan } from './venue.ts'

/** A file as it came to the tray. It is kept whole, as a scan of the tray's own. */
export interface TrayFile {
  sha256: string
  name: string
  source: TraySource
  /** In a rehearsal, the letter that it is. */
  letter: string | null
  date: IsoDate
}

/** One page of a file, cut out as a file of its own. */
export interface CutPage {
  /** In its file, from 1. */
  page: number
  sha256: string
  mediaType: string
  bytes: number
  /** Its code's text, as it was read. Anyone can print a code. */
  reading: string | null
}

export type PagePlace = Pick<Scan, 'thing' | 'id' | 'part'>

export interface TrayPage extends CutPage, Pick<TrayFile, 'name' | 'letter' | 'date'> {
  number: number
  addedAt: Instant
  /** The number of the first page that came after the tray was last empty. */
  pile: number
  recorded: (Stamp & PagePlace) | null
  setAside: (Stamp & { ground: SetAsideGround; reason: string | null }) | null
}

export const isWaiting = ({ recorded, setAside }: TrayPage): boolean => !recorded && !setAside
