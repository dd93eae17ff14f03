import type { Basis } from '../rules/bases.ts'
import type { OurRuling, RuleId } from '../rules/ids.ts'
import type { Message } from '../text/message.ts'
import type { IsoDate, TimeOfDay } from '../time.ts'
import type { Authority, Ground, Market, ProductKind, RulebookId, Unit, Validity } from '../vocabulary.ts'

/** When ORD-1 lets a validity reach the market; `sessionDay` means before that day's close. */
export type ValidityWindow = 'open' | 'sessionDay' | 'continuous' | 'preAuction'

interface OwnCode {
  pattern: RegExp
  shownAs: string
  /** PUB-1; `$1` stands for the pattern's group. */
  indexName: string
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
  fax: boolean
}

export interface SuspensionRules {
  statedIn: RulebookId
  /** HALT-1: who may suspend trading, on each ground. */
  powers: Record<Ground, Authority[]>
  /** HALT-2: otherwise its length is limited in hours. */
  endsWithSession: boolean
  /** Where a rule has several places, the one for each basis. */
  citations: Record<Basis, Partial<Record<RuleId, string>>>
}

/** What holds for a whole market, whichever of its rulebooks an instrument follows. */
export interface MarketRules {
  product: ProductKind
  /** Whose §§ to cite for the market as a whole; null if it has several rulebooks. */
  soleRulebook: RulebookId | null
  calendarSetBy: Authority[]
  /** AMD-3: how long before its date an amendment is announced, at the least. */
  amendmentNoticeDays: number
  /** PUB-2. This and the next move with a later close: see `amendments/deadlines.ts`. */
  resultsBy: TimeOfDay
  /** CLR-1 */
  handOverBy: TimeOfDay
  suspensions: SuspensionRules
}

export interface RpmRules extends MarketRules {
  /** TIM-3: how long before the new year its calendar is published. */
  calendarNoticeDays: number
}

export interface RifRules extends MarketRules {
  /** ERR-7; in milliseconds. */
  decisionFaxWithin: number
}

/** TIM-4, TIM-5. `canStartEarlier`: whether the Board may move a start to before the usual hour (HALT-6). */
type SessionRules = { canStartEarlier: boolean } & (
  | { opensWith: 'continuous' }
  | { opensWith: 'fixing'; fixingLasts: number }
)

interface CommonRules {
  id: RulebookId
  shortName: Message
  inForce: boolean
  market: Market
  unit: Unit
  /** Null if any code can be listed. The Board can add more: ask `listableCodes`. */
  ownCodes: OwnCode[] | null
  session: SessionRules
  /** ORD-9: outside the entry hours too. */
  modifiesThroughoutPreAuction: boolean
  validities: Partial<Record<Validity, ValidityWindow>>
  validWithoutPrice: Validity[]
  localOrders: { keepEntryHours: boolean; lapse: boolean }
  stops: { watch: 'anything' | 'own-last-price'; withinOneSession: boolean }
  /** AUC-3 */
  evenAuction: 'draw-extremes' | 'mean'
  /** COV-5 */
  figuresDue: { when: 'morning' | 'evening'; by: TimeOfDay } | null
  otc: OtcRules | null
  /** Null if it is silent on them. Its market's rules say whose chapter holds. */
  suspensions: SuspensionRules | null
  numberedBy: 'paragraphs' | 'points'
  /** Where it states each rule: `47a.2-3` is §47a, paragraphs 2 to 3, and empty text means that it does not. */
  citations: Record<Exclude<RuleId, OurRuling>, string>
}

export interface CertificateRules extends CommonRules {
  product: 'certificates'
}

export interface FuturesRules extends CommonRules {
  product: 'futures'
}

/** All that a rulebook decides and no amendment changes; for the rest there is `rulesOn`. Code asks for a property, never for the id. */
export type Rulebook = CertificateRules | FuturesRules
