import { RULEBOOKS } from '../rulebooks/index.ts'
import type { IsoDate } from '../time.ts'
import { RULEBOOK_IDS, type RulebookId } from '../vocabulary.ts'
import { listableCodes, type Rules } from './in-force.ts'

/** INS-1: the rulebook that names a certificate. Undefined if none does. */
export const usualRulebook = (rules: Rules, code: string): RulebookId | undefined =>
  RULEBOOK_IDS.find(
    (id) =>
      RULEBOOKS[id].ownCodes?.some(({ pattern }) => pattern.test(code)) ||
      rules[id].codes?.value.some((added) => added.code === code),
  )

/** The certificates that a rulebook names and that still trade on a date; of a yearly series, that year's. */
export function usualCodes(rules: Rules, rulebook: RulebookId, date: IsoDate): string[] {
  const lastDayOf = (code: string): IsoDate | undefined =>
    RULEBOOKS[rulebook].ownCodes?.find(({ pattern }) => pattern.test(code))?.lastDay?.(code)
  return (listableCodes(rules, rulebook) ?? [])
    .map(({ shownAs, source }) => (source ? shownAs : shownAs.replace('20XX', date.slice(0, 4))))
    .filter((code) => (lastDayOf(code) ?? date) >= date && usualRulebook(rules, code) === rulebook)
}
