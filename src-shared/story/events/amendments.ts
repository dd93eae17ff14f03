import { tellResolution, tellScope, tellTerms } from '../../amendments/words.ts'
import type { AmendmentEvent } from '../../events/amendments.ts'
import { teller, type Tellers } from '../teller.ts'

export const amendmentTellers: Tellers<AmendmentEvent> = {
  'amendment.recorded': teller(
    'The rules ({scope}) change from {from}. {terms}.',
    'Zasady ({scope}) zmieniają się od {from}. {terms}.',
    ({ amendment: { market, rulebook, from, set } }) => ({
      scope: tellScope(rulebook ?? market),
      from: { date: from },
      terms: tellTerms(rulebook ?? market, set),
    }),
    ({ amendment }) => amendment.recorded,
  ),
  'amendment.withdrawn': teller(
    'The amendment of the {market}’s rules from {from} ({resolution}) is withdrawn.',
    'Zmiana zasad rynku {market} od {from} ({resolution}) zostaje wycofana.',
    (event) => ({ from: { date: event.from }, resolution: tellResolution(event) }),
  ),
  'amendment.noted': teller(
    'The chair takes note of the {market}’s rules from {from}.',
    'Przewodniczący przyjmuje do wiadomości zasady rynku {market} obowiązujące od {from}.',
    ({ from }) => ({ from: { date: from } }),
  ),
}
