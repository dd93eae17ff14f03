import { UNAMENDED_RULES, type Rules } from '../amendments/in-force.ts'
import type { Source } from '../records/amendments.ts'
import { searchFor } from '../text/search.ts'
import type { Language, Message, Sentence } from '../text/message.ts'
import { RULEBOOK_IDS } from '../vocabulary.ts'
import { isRuleId, ownCitation, type RuleId } from './citations.ts'
import { sourcesOf, withFigures } from './figures.ts'
import { AMENDMENTS } from './groups/amendments.ts'
import { AUCTIONS } from './groups/auctions.ts'
import { BANDS } from './groups/bands.ts'
import { CLEARING } from './groups/clearing.ts'
import { CORRECTIONS } from './groups/corrections.ts'
import { COVER } from './groups/cover.ts'
import { ERRORS } from './groups/errors.ts'
import { HALTS } from './groups/halts.ts'
import { LIVE } from './groups/live.ts'
import { MEMBERS } from './groups/members.ts'
import { NUMBERS } from './groups/numbers.ts'
import { ORDERS } from './groups/orders.ts'
import { OTC } from './groups/otc.ts'
import { SHORTFALLS } from './groups/shortfalls.ts'
import { STOPS } from './groups/stops.ts'
import { TIME } from './groups/time.ts'
import type { Rule } from './rule.ts'

export interface Chapter {
  readonly title: Message
  readonly rules: readonly Rule[]
}

export const CHAPTERS: readonly Chapter[] = [
  NUMBERS,
  TIME,
  MEMBERS,
  ORDERS,
  STOPS,
  COVER,
  AUCTIONS,
  BANDS,
  OTC,
  SHORTFALLS,
  HALTS,
  ERRORS,
  CLEARING,
  CORRECTIONS,
  LIVE,
  AMENDMENTS,
].map((group) => ({
  title: group.title,
  rules: Object.entries(group.rules).flatMap(([id, explanation]) => (isRuleId(id) ? [{ id, ...explanation }] : [])),
}))

export const RULES: readonly Rule[] = CHAPTERS.flatMap((chapter) => chapter.rules)

export const findRule = (id: string): Rule | undefined => RULES.find((rule) => rule.id === id)

export interface Explained {
  text: Sentence
  ruling: Sentence | null
  /** The amendments that its figures come from. */
  sources: Source[]
}

/** AMD-4: a rule in words, with the figures of these rules. */
export const explain = ({ text, ruling }: Rule, rules: Rules): Explained => ({
  text: withFigures(text, rules),
  ruling: ruling ? withFigures(ruling, rules) : null,
  sources: sourcesOf(ruling ? [text, ruling] : [text], rules),
})

const citationsOf = (id: RuleId, language: Language): string[] =>
  RULEBOOK_IDS.flatMap((rulebook) => ownCitation(id, rulebook, language) ?? [])

/** Whether no rulebook states the rule, so that all of it is our ruling. */
export const isOurRuling = (id: RuleId): boolean => citationsOf(id, 'en').length === 0

/** The rules that hold every word of the query; those that hold them in their id, title or § come first. */
export function searchRules(query: string, language: Language, rules: Rules = UNAMENDED_RULES): Rule[] {
  const named = findRule(query.trim().toUpperCase())
  if (named) return [named]
  const matches = searchFor(query.replaceAll(/§\s+/g, '§'))
  const heading = (rule: Rule): string => [rule.id, rule.title[language], ...citationsOf(rule.id, language)].join(' ')
  const found = RULES.filter((rule) => {
    const { text, ruling, sources } = explain(rule, rules)
    const resolutions = sources.map(({ resolution }) => resolution)
    return matches([heading(rule), text.finished[language], ruling?.finished[language], ...resolutions].join(' '))
  })
  return found.toSorted((a, b) => Number(matches(heading(b))) - Number(matches(heading(a))))
}
