import type { IsoDate, TimeOfDay } from '#shared/time.ts'
import type { Market, RulebookId, Tenor, Unit, Validity } from '#shared/vocabulary.ts'

/** When ORD-1 lets a validity reach the market; `sessionDay` means before that day's close. */
export type ValidityWindow = 'open' | 'sessionDay' | 'continuous' | 'preAuction'

interface ListableCode {
  pattern: RegExp
  shownAs: string
  lastDay?(code: string): IsoDate
}

export interface OtcRules {
  enteredBy: 'seller' | 'either'
  /** OTC-3 */
  checksCoverOnEntry: boolean
  tprNamesOtcCode: boolean
  /** OTC-4 */
  confirmedCanBeWithdrawn: boolean
  acceptanceOrder: 'confirmation' | 'entry'
  /** In rights (OTC-7). */
  minimumQuantity: number
  fax: boolean
}

/** Widths are in hundredths of a percent. */
export interface FuturesRules {
  staticWidth: number
  dynamicWidth: Record<Tenor, number>
  largestOrder: Record<Tenor, number>
}

/** All that differs between rulebooks. Code asks for a property, never for the id. */
export interface Rulebook {
  id: RulebookId
  market: Market
  unit: Unit
  /** Null if any code can be listed. */
  codes: ListableCode[] | null
  session: { opensWith: 'fixing' | 'continuous'; start: TimeOfDay; end: TimeOfDay; earliestStart: TimeOfDay }
  /** TIM-6; null means at all hours. */
  entryHours: { from: TimeOfDay; to: TimeOfDay } | null
  /** ORD-9: outside the entry hours too. */
  modifiesThroughoutPreAuction: boolean
  validities: Partial<Record<Validity, ValidityWindow>>
  validWithoutPrice: Validity[]
  localOrders: { keepEntryHours: boolean; lapse: boolean }
  stops: { watch: 'anything' | 'own-last-price'; withinOneSession: boolean }
  /** AUC-3 */
  evenAuction: 'draw-extremes' | 'mean'
  /** COV-5 */
  figuresDue: 'morning' | 'evening' | null
  otc: OtcRules | null
  futures: FuturesRules | null
}
