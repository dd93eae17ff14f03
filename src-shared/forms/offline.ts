import type { Language, Sentence } from '../text/message.ts'
import type { IsoDate } from '../time.ts'
import type { FaxFormKind, Unit } from '../vocabulary.ts'

/** What a broker has typed into the offline form, as it was typed. */
export interface Draft {
  form: FaxFormKind
  seller: string
  sellerCode: string
  buyer: string
  buyerCode: string
  instrument: string
  quantity: string
  price: string
  account: string
  place: string
  date: string
}

/** All that the offline form knows. Every member gets the same file, so it holds only what a terminal shows to all. */
export interface OfflineData {
  language: Language
  venue: { name: string; fax: string; phone: string }
  rehearsal: boolean
  madeOn: IsoDate
  rule: Sentence
  members: { id: string; name: string }[]
  /** `minimums` are in rights, oldest first. */
  instruments: { code: string; unit: Unit; minimums: { from: IsoDate; rights: number }[] }[]
  /** In a copy that a seller has saved for the buyer. */
  draft?: Draft
}

export const DATA_ID = 'data'

/** A member's name must not be able to end the script element that holds it. */
export const embeddable = (data: OfflineData): string => JSON.stringify(data).replaceAll('<', '\\u003c')
