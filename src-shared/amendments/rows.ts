import {
  TERM_NAMES,
  type RuleChange,
  type TermChange,
  type TermPlace,
  type TermScope,
  type TermValue,
} from '../records/amendments.ts'
import { RULEBOOKS } from '../rulebooks/index.ts'
import { addDays, type IsoDate } from '../time.ts'
import { MARKETS, RULEBOOK_IDS, TENORS, type Market } from '../vocabulary.ts'
import { isByTenor, rulesOn, type Figure, type Rules } from './in-force.ts'

export type TermRow = TermPlace & Figure<TermValue>

/** The market itself, then its rulebooks. */
export const scopesIn = (market: Market): TermScope[] => [
  market,
  ...RULEBOOK_IDS.filter((id) => RULEBOOKS[id].market === market),
]

/** Every figure of the rules, always in the same order. */
export function termRows(rules: Rules, markets: readonly Market[] = MARKETS): TermRow[] {
  return markets.flatMap(scopesIn).flatMap((scope) =>
    TERM_NAMES.flatMap((term): TermRow[] => {
      if (isByTenor(term)) {
        const figures = rules[scope][term]
        return figures ? TENORS.map((tenor) => ({ scope, term, tenor, ...figures[tenor] })) : []
      }
      const figure = rules[scope][term]
      return figure ? [{ scope, term, tenor: null, ...figure }] : []
    }),
  )
}

const withoutSources = (value: TermValue): TermValue =>
  typeof value === 'number' || value.every((item) => typeof item === 'string')
    ? value
    : value.map(({ code, indexName }) => ({ code, ...(indexName !== undefined && { indexName }) }))

/** The figures that differ. */
export function termChanges(before: Rules, after: Rules, markets: readonly Market[] = MARKETS): TermChange[] {
  const old = termRows(before, markets)
  return termRows(after, markets).flatMap(({ scope, term, tenor, value }, index) => {
    const change = { before: withoutSources(old[index]?.value ?? value), after: withoutSources(value) }
    return JSON.stringify(change.before) === JSON.stringify(change.after) ? [] : [{ scope, term, tenor, ...change }]
  })
}

/** What a date brings to a market that the day before did not have. */
export const changesOn = (amendments: readonly RuleChange[], market: Market, date: IsoDate): TermChange[] =>
  termChanges(rulesOn(amendments, addDays(date, -1)), rulesOn(amendments, date), [market])
