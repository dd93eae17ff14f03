import { MARKET_RULES, RULEBOOKS } from '../rulebooks/index.ts'
import type { Rulebook } from '../rulebooks/rulebook.ts'
import type { Language } from '../text/message.ts'
import { MARKETS, RULEBOOK_IDS, type RulebookId } from '../vocabulary.ts'
import { placeOfBasis } from './bases.ts'
import { RULE_IDS, type RuleId } from './ids.ts'

export { RULE_IDS, type RuleId }

const KNOWN = new Set<string>(RULE_IDS)

export const isRuleId = (text: string): text is RuleId => KNOWN.has(text)

function printPlace(place: string, { numberedBy }: Rulebook, language: Language): string {
  const dashed = place.replace('-', '–')
  if (place.startsWith('annexes'))
    return dashed.replace('annexes ', language === 'pl' ? 'załączniki\u00a0nr\u00a0' : 'annexes\u00a0')
  if (numberedBy === 'points') return `${language === 'pl' ? 'pkt' : 'point'}\u00a0${dashed}`
  return `§${language === 'pl' ? dashed.replace('.', '\u00a0ust.\u00a0') : dashed}`
}

/** Where one rulebook itself states the rule. */
export function ownCitation(rule: RuleId, rulebook: RulebookId, language: Language, basis?: unknown): string | null {
  const rules = RULEBOOKS[rulebook]
  const places: Partial<Record<RuleId, string>> = rules.citations
  const listed = placeOfBasis(rule, MARKET_RULES[rules.market].suspensions, basis) || places[rule]
  if (!listed) return null
  return listed
    .split(', ')
    .map((place) => printPlace(place, rules, language))
    .join(', ')
}

function namedCitation(rule: RuleId, rulebook: RulebookId, language: Language, basis?: unknown): string | null {
  const own = ownCitation(rule, rulebook, language, basis)
  return own && `${RULEBOOKS[rulebook].shortName[language]} ${own}`
}

export function citationsInForce(rule: RuleId, language: Language, basis?: unknown): string[] {
  const markets: readonly unknown[] = MARKETS.some((market) => market === basis) ? [basis] : MARKETS
  const inForce = RULEBOOK_IDS.filter((id) => RULEBOOKS[id].inForce && markets.includes(RULEBOOKS[id].market))
  return inForce.flatMap((id) => namedCitation(rule, id, language) ?? [])
}

/**
 * The § behind a rule, as `§47a.2–3` or `§47a ust. 2–3`; null where the rule is only our ruling.
 * Without a rulebook it names each one in force that has the rule: `EE §16; OZE §17; RIF §41`.
 * A suspension's `basis` narrows it to the § of that ground, and a market given as `basis` to that market's rulebooks.
 */
export function citation(
  rule: string,
  rulebook: RulebookId | null,
  language: Language,
  basis?: unknown,
): string | null {
  if (!isRuleId(rule)) return null
  if (rulebook === null) {
    return citationsInForce(rule, language, basis).join('; ') || null
  }
  const { market, suspensions } = RULEBOOKS[rulebook]
  if (suspensions || !rule.startsWith('HALT-')) return ownCitation(rule, rulebook, language, basis)
  return namedCitation(rule, MARKET_RULES[market].suspensions.statedIn, language, basis)
}
