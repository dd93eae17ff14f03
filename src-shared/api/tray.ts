import { z } from 'zod'
import { date, serial } from '../commands/fields.ts'
import type { FormCode } from '../forms/code.ts'
import type { PagePlace, TrayPage } from '../records/tray.ts'
import { LANGUAGES, type Sentence } from '../text/message.ts'
import type { Instant } from '../time.ts'
import type { PaperKind } from '../tray/words.ts'
import { method, noParams, view } from './endpoint.ts'
import type { OutgoingFile } from './protocol.ts'

export interface TrayLine extends Pick<TrayPage, 'number' | 'name' | 'page' | 'letter' | 'addedAt'> {
  code: FormCode | null
  /** Why its code is not followed. */
  refused: 'rehearsal' | 'unsound' | null
  /** An earlier page with the same code or the same picture. */
  repeats: number | null
  /** The one open case or shortfall that its code fits, for a paper that needs one. */
  belongsTo: string | null
}

export interface FaxFolder {
  path: string
  problem: Sentence | null
  /** Its files that cannot be taken as they are now. */
  unread: { name: string; cause: Sentence }[]
}

export interface Pile {
  /** In the order in which they came. */
  waiting: TrayLine[]
  /** With those of the same pile that are done. */
  total: number
}

export interface Tray extends Pile {
  /** The names of the files that are being read. */
  coming: string[]
  folder: FaxFolder | null
}

export const trayView = view('tray', noParams).returning<Tray>()

/** A view comes a little late, and the next page must not be the one that was just recorded. */
export const pileMethod = method('tray.pile', noParams).returning<Pile>()

/** Keeps the file whole, and puts each of its pages in the tray. */
export const takeFileMethod = method(
  'tray.take',
  z.strictObject({ name: z.string().trim().min(1).max(255), base64: z.string() }),
).returning<null>()

/** Takes the faxes that a rehearsal's world has sent so far. */
export const collectFaxesMethod = method(
  'tray.collect',
  z.strictObject({ language: z.enum(LANGUAGES) }),
).returning<null>()

export const pageFileMethod = method('tray.page', z.strictObject({ number: serial })).returning<OutgoingFile>()

export const watchFolderMethod = method(
  'tray.watch',
  z.strictObject({ folder: z.string().nullable() }),
).returning<null>()

/** Stops warning of one of the folder's files, until it changes. */
export const dismissFileMethod = method('tray.dismiss', z.strictObject({ name: z.string() })).returning<null>()

export interface ReceivedForm {
  receivedAt: Instant
  member: string
  kind: PaperKind | 'returned'
  /** Null for a request that was returned. */
  place: PagePlace | null
  isVoided: boolean
  pages: Pick<TrayPage, 'number' | 'name' | 'page'>[]
}

/** A day's forms by their times of receipt, whether or not they came through the tray, and the pages set aside. */
export const receivedView = view('tray.received', z.strictObject({ date })).returning<{
  forms: ReceivedForm[]
  setAside: TrayPage[]
}>()
