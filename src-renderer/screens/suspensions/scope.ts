import { useListedInstruments, useT, type Scope } from '#renderer/kit/index.ts'
import type { Suspension } from '#shared/records/supervision.ts'
import { m } from '#shared/text/message.ts'

const WHOLE = m('the whole {market}', 'cały {market}')

/** `the whole RPM`, or the instruments' codes. */
export function useScopeName(): (scope: Pick<Suspension, 'market' | 'instruments'>) => string {
  const t = useT()
  const listed = useListedInstruments()
  return ({ market, instruments }) => {
    const isWhole = listed.every((listing) => listing.market !== market || instruments.includes(listing.code))
    return isWhole && instruments.length > 1 ? t(WHOLE, { market }) : instruments.join(', ')
  }
}

/** What a decision most likely covers: the RPM, if the venue has one. */
export function useUsualScope(): Scope {
  return { market: useListedInstruments('RPM').length > 0 ? 'RPM' : 'RIF' }
}
