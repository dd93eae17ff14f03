import { haltRulebook } from '#shared/rulebooks/index.ts'
import type { Market, RulebookId } from '#shared/vocabulary.ts'
import { present } from '../invariant.ts'
import { refuse } from '../refuse.ts'
import { knownInstrument, listedIn } from '../state/lookup.ts'
import type { Instrument, State } from '../state/state.ts'

export interface Scope {
  market: Market
  instruments: Instrument[]
  codes: string[]
  /** Whose § to cite. */
  rulebook: RulebookId
}

export function scopeOf(state: State, given: { market?: Market; instruments?: string[] }): Scope {
  if ((given.market === undefined) === (given.instruments === undefined)) refuse('scope-unclear')
  const instruments = given.market
    ? listedIn(state, given.market)
    : [...new Set(given.instruments)].map((code) => knownInstrument(state, code))
  const market = given.market ?? present(instruments[0], 'an instrument').rules.market
  if (instruments.some(({ rules }) => rules.market !== market)) refuse('scope-unclear')
  return { market, instruments, codes: instruments.map(({ code }) => code), rulebook: haltRulebook(market) }
}
