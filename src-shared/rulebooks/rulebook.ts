import type { Basis } from '../rules/bases.ts'
import type { OurRuling, RuleId } from '../rules/ids.ts'
import type { Message } from '../text/message.ts'
import type { IsoDate, TimeOfDay } from '../time.ts'
import type {
  Authority,
  DayKind,
  Ground,
  Market,
  ProductKind,
  RulebookId,
  Tenor,
  Unit,
  Validity,
} from '../vocabulary.ts'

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
  /** In rights (OTC-7). */
  minimumQuantity: number
  fax: boolean
}

export interface SuspensionRules {
  statedIn: RulebookId
  /** HALT-1: who may suspend trading, on each ground. */
  powers: Record<Ground, Authority[]>
  /** HALT-2: how long one may last, in milliseconds, or that it ends with the session. */
  longest: number | 'session'
  /** Where a rule has several places, the one for each basis. */
  citations: Record<Basis, Partial<Record<RuleId, string>>>
}

/** What holds for a whole market, whichever of its rulebooks an instrument follows. */
export interface MarketRules {
  product: ProductKind
  /** TIM-3: Monday to Friday. */
  week: DayKind[]
  calendarSetBy: Authority[]
  /** AMD-3: how long before its date an amendment is announced, at the least. */
  amendmentNoticeDays: number
  /** PUB-2 */
  resultsBy: TimeOfDay
  /** CLR-1 */
  handOverBy: TimeOfDay
  suspensions: SuspensionRules
}

export interface RpmRules extends MarketRules {
  /** TIM-3: how long before the new year its calendar is published. */
  calendarNoticeDays: number
  /** OTC-1, OTC-5, PUB-2; the results are those for the parties. */
  otc: Record<'from' | 'to' | 'acceptanceBy' | 'resultsFrom' | 'resultsBy', TimeOfDay>
}

export interface RifRules extends MarketRules {
  /** ERR-2, ERR-5, ERR-7; in milliseconds. */
  errorTrades: Record<'requestWithin' | 'statementsWithin' | 'decisionFaxWithin', number>
}

/** TIM-4, TIM-5. `earliestStart` binds the Board (HALT-6). */
type SessionRules = Record<'start' | 'end' | 'earliestStart', TimeOfDay> &
  ({ opensWith: 'continuous' } | { opensWith: 'fixing'; preAuctionFrom: TimeOfDay; fixingLasts: number })

interface CommonRules {
  id: RulebookId
  shortName: Message
  inForce: boolean
  market: Market
  unit: Unit
  /** Null if any code can be listed. The Board can add more: ask `listableCodes`. */
  ownCodes: OwnCode[] | null
  session: SessionRules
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
  /** BAND-1, BAND-2; in hundredths of a percent. */
  staticWidth: number
  dynamicWidth: Record<Tenor, number>
  /** ORD-10 */
  largestOrder: Record<Tenor, number>
}

/** All that a rulebook decides. Code asks for a property, never for the id. */
export type Rulebook = CertificateRules | FuturesRules
