import type { Amendment, RuleChange, TermChange } from '../records/amendments.ts'
import { joined } from '../story/phrases.ts'
import { m, type Message, type Sentence } from '../text/message.ts'
import type { IsoDate } from '../time.ts'
import { rulesOn } from './in-force.ts'
import { termChanges } from './rows.ts'
import { tellScope, tellTerms } from './words.ts'

/**
 * The amendments that were recorded together: AMD-1 needs one for a market's terms, and one more for each rulebook that
 * is named. The first stands for them all, and has the scan.
 */
export type Resolution<Part extends RuleChange = Amendment> = [first: Part, ...others: Part[]]

const decisionOf = ({ market, from, recorded: { at, ref, reason }, withdrawn }: Amendment): string =>
  JSON.stringify([market, from, at, ref, reason, withdrawn?.at])

/** By their dates, and of equal dates as they were recorded. */
export function resolutionsIn(amendments: readonly Amendment[]): Resolution[] {
  const found: Resolution[] = []
  for (const amendment of amendments) {
    const last = found.at(-1)
    if (last && decisionOf(last[0]) === decisionOf(amendment)) last.push(amendment)
    else found.push([amendment])
  }
  return found.toSorted(([a], [b]) => a.from.localeCompare(b.from))
}

export type AmendmentStatus = 'coming' | 'effective' | 'withdrawn'

export const statusOn = ({ withdrawn, from }: RuleChange, date: IsoDate): AmendmentStatus =>
  withdrawn ? 'withdrawn' : from > date ? 'coming' : 'effective'

export const STATUS_NAMES: Record<AmendmentStatus, Message> = {
  coming: m('coming', 'oczekuje'),
  effective: m('took effect', 'weszła w życie'),
  withdrawn: m('withdrawn', 'wycofana'),
}

/** `Session days: Wednesdays; OZE – Further instruments: PMGM` */
export const tellResolutionTerms = (parts: readonly RuleChange[]): Sentence =>
  joined(
    parts.map(({ market, rulebook, set }) =>
      joined([rulebook && tellScope(rulebook), tellTerms(rulebook ?? market, set)], ' – '),
    ),
    '; ',
  )

/** What a resolution, recorded or not, changes on its date, against what was recorded before it or applies earlier. */
export function changesOf(amendments: readonly RuleChange[], parts: Resolution<RuleChange>): TermChange[] {
  const [{ id, from }] = parts
  const place = amendments.findIndex((other) => other.id === id)
  const earlier = amendments.filter((other, index) => place < 0 || index < place || other.from < from)
  const later = [...earlier, ...parts.map((part) => ({ ...part, withdrawn: null }))]
  return termChanges(rulesOn(earlier, from), rulesOn(later, from))
}
