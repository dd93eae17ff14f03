export const MARKETS = ['RPM', 'RIF'] as const
export type Market = (typeof MARKETS)[number]

export const RULEBOOK_IDS = ['ee-2017', 'oze', 'oze-legacy', 'rif-2017'] as const
export type RulebookId = (typeof RULEBOOK_IDS)[number]

export type ProductKind = 'certificates' | 'futures'

/** What prices are quoted in. A thousand rights make one MWh or one toe. */
export type Unit = 'MWh' | 'toe' | 'contract'

export const MODES = ['rehearsal', 'live'] as const
export type Mode = (typeof MODES)[number]

export const AUTHORITIES = ['chair', 'board', 'officer', 'clearing'] as const
export type Authority = (typeof AUTHORITIES)[number]

export const DAY_KINDS = ['session', 'otc', 'business', 'holiday'] as const
export type DayKind = (typeof DAY_KINDS)[number]

export const TENORS = ['month', 'quarter', 'year'] as const
export type Tenor = (typeof TENORS)[number]

export type Phase = 'closed' | 'pre-auction' | 'fixing' | 'continuous' | 'balancing'

export const SIDES = ['buy', 'sell'] as const
export type Side = (typeof SIDES)[number]

export const VALIDITIES = ['expiry', 'date', 'day', 'timed', 'auction', 'phase', 'fak', 'fok'] as const
export type Validity = (typeof VALIDITIES)[number]

export const STOP_CONDITIONS = ['last<=', 'last>=', 'buy<=', 'buy>=', 'sell<=', 'sell>='] as const
export type StopCondition = (typeof STOP_CONDITIONS)[number]

export type LiveOrderStatus = 'resting' | 'local' | 'waiting'
export type OrderStatus = LiveOrderStatus | 'filled' | 'cancelled' | 'expired' | 'killed' | 'removed'

export const DEAL_KINDS = ['tpr', 'tpnr'] as const
export type DealKind = (typeof DEAL_KINDS)[number]
export type SessionTradeKind = 'fixing' | 'continuous' | 'balancing'
export type TradeKind = SessionTradeKind | DealKind

export const FAX_FORMS = ['notification', 'confirmation'] as const
export type FaxFormKind = (typeof FAX_FORMS)[number]

export const GROUNDS = ['market', 'technical', 'clearing', 'index', 'error-trade'] as const
export type Ground = (typeof GROUNDS)[number]

export const ORDER_ERRORS = ['price', 'quantity', 'side', 'instrument'] as const
export type OrderError = (typeof ORDER_ERRORS)[number]

/** `member` is one member, named beside it; `members` is all of them. */
export const AUDIENCES = ['members', 'knf', 'clearing', 'public', 'member'] as const
export type Audience = (typeof AUDIENCES)[number]

export const CHANNELS = ['system', 'email', 'telephone', 'fax', 'letter', 'website'] as const
export type Channel = (typeof CHANNELS)[number]

/** PUB-2: session results, OTC results to their parties, and OTC results to the public. */
export const PUBLICATIONS = ['session', 'otc-parties', 'otc-public'] as const
export type Publication = (typeof PUBLICATIONS)[number]

export const SCAN_SUBJECTS = ['deal', 'shortfall', 'tpr', 'case', 'member', 'amendment', 'tray', 'decision'] as const
export type ScanSubject = (typeof SCAN_SUBJECTS)[number]

export const TRAY_SOURCES = ['desk', 'folder', 'drill'] as const
export type TraySource = (typeof TRAY_SOURCES)[number]

export const SET_ASIDE_GROUNDS = ['cover', 'repeat', 'letter', 'illegible', 'refused', 'other'] as const
export type SetAsideGround = (typeof SET_ASIDE_GROUNDS)[number]
