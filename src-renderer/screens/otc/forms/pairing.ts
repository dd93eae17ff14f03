import { bargainOf, DEAL_TERMS, differingTerms, isPending, type Deal, type DealTerms } from '#shared/records/otc.ts'

const MOST_OFFERED = 4

export interface Pairing<Waiting> {
  /** The waiting halves that the form may belong to, the likeliest first. */
  candidates: Waiting[]
  /** Whether the first agrees in every term, so that the chair need not be asked. */
  isExact: boolean
}

/**
 * The paper names no deal, so its other half is found by its terms: the same two parties, either way round, or one
 * party with the same quantity and price. `named` is the half for which the chair opened the form.
 */
export function pairingFor<Waiting extends DealTerms & { id: string }>(
  typed: Partial<DealTerms>,
  waiting: readonly Waiting[],
  named?: string,
): Pairing<Waiting> {
  function isNear(half: Waiting): boolean {
    const shared = [half.seller, half.buyer].filter((party) => party === typed.seller || party === typed.buyer).length
    return (
      half.id === named ||
      shared === 2 ||
      (shared === 1 && half.quantity === typed.quantity && half.price === typed.price)
    )
  }
  const distance = (half: Waiting): number => differingTerms(half, typed).length - (half.id === named ? 0.5 : 0)
  const candidates = waiting
    .filter(isNear)
    .toSorted((a, b) => distance(a) - distance(b))
    .slice(0, MOST_OFFERED)
  const [first] = candidates
  return { candidates, isExact: first !== undefined && DEAL_TERMS.every((term) => first[term] === typed[term]) }
}

/** FAX-5: the deals that a form with these terms may repeat. One that is removed or withdrawn books nothing. */
export function twinsOf<Line extends Deal>(terms: Partial<DealTerms>, deals: readonly Line[]): Line[] {
  const bargain = bargainOf(terms)
  return deals.filter((deal) => isPending(deal) && bargainOf(deal) === bargain)
}
