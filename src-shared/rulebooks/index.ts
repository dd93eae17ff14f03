import type { Market, ProductKind, RulebookId } from '../vocabulary.ts'
import { ee2017 } from './ee-2017.ts'
import { ozeLegacy } from './oze-legacy.ts'
import { oze, rpm } from './oze.ts'
import { rif, rif2017 } from './rif-2017.ts'
import type { MarketRules, Rulebook } from './rulebook.ts'

export const RULEBOOKS: Record<RulebookId, Rulebook> = {
  'ee-2017': ee2017,
  oze,
  'oze-legacy': ozeLegacy,
  'rif-2017': rif2017,
}

export const MARKET_RULES = { RPM: rpm, RIF: rif } satisfies Record<Market, MarketRules>

/** The rulebook to cite for a suspension, a restriction or a notice in this market. */
export const haltRulebook = (market: Market): RulebookId => MARKET_RULES[market].suspensions.statedIn

export const kindOf = ({ rulebook }: { rulebook: RulebookId }): ProductKind => RULEBOOKS[rulebook].product
