import { MARKET_TERMS, TERM_NAMES, type RuleChange, type TermName, type TermScope } from '../records/amendments.ts'
import { refusal, type ReasonName, type Refusal } from '../refusals/index.ts'
import { haltRulebook, MARKET_RULES, RULEBOOKS } from '../rulebooks/index.ts'
import { formatTimeOfDay } from '../text/format.ts'
import { sentence, type Values } from '../text/translate.ts'
import { addDays, type IsoDate } from '../time.ts'
import { TENORS, type Market } from '../vocabulary.ts'
import { hasTerm, isByTenor, rulesOn, standing, type Figure, type Rules } from './in-force.ts'
import { scopesIn } from './rows.ts'
import { resolutionsOf, tellScope, tellWeekdays, TERM_LABELS } from './words.ts'

/** `fields` are those that cause it; with none, it is the amendment as a whole. */
export interface Fault {
  fields: (TermName | 'rulebook' | 'from' | 'announcedOn')[]
  refusal: Refusal
}

type Draft = RuleChange & { announcedOn: IsoDate }

function fault(fields: Fault['fields'], reason: ReasonName, values: Values = {}): Fault {
  const [field] = fields
  return { fields, refusal: refusal(reason, { ...values, ...(field && { field }) }) }
}

/** So that no refusal cites the other market's §. */
const citedFor = (market: Market, faults: Fault[]): Fault[] =>
  faults.map((each) => ({ ...each, refusal: { ...each.refusal, rulebook: haltRulebook(market) } }))

function termFault({ market, rulebook, set }: RuleChange, name: TermName): Fault | null {
  const term = sentence(TERM_LABELS[name])
  const lacking = (scope: TermScope): Fault =>
    fault([name], 'amendment-term-lacking', { scope: tellScope(scope), term })
  if (!scopesIn(market).some((scope) => hasTerm(scope, name))) return lacking(market)
  if (rulebook && MARKET_TERMS.some((each) => each === name))
    return fault([name], 'amendment-term-of-market', { term, market })
  if (rulebook && !hasTerm(rulebook, name)) return lacking(rulebook)
  if (isByTenor(name) && TENORS.every((tenor) => set[name]?.[tenor] === undefined))
    return fault([name], 'amendment-no-tenor', { term })
  if (name !== 'codes') return null
  if (!rulebook) return fault([name], 'amendment-codes-unplaced')
  const codes = set.codes?.map(({ code }) => code) ?? []
  const seen = new Set<string>()
  const code = codes.find((each) => seen.has(each) || !seen.add(each))
  return code === undefined ? null : fault([name], 'amendment-code-twice', { code })
}

/** AMD-1 */
function termFaults(change: RuleChange): Fault[] {
  const { market, rulebook, set } = change
  if (rulebook && RULEBOOKS[rulebook].market !== market)
    return [fault(['rulebook'], 'amendment-other-market', { rulebook: tellScope(rulebook), market })]
  const named = TERM_NAMES.filter((name) => set[name] !== undefined)
  return named.length === 0 ? [fault([], 'amendment-empty')] : named.flatMap((name) => termFault(change, name) ?? [])
}

/** AMD-3: the first date from which a market that has instruments can change. */
export function earliestFrom(market: Market, announcedOn: IsoDate, today: IsoDate): IsoDate {
  const noticed = addDays(announcedOn, MARKET_RULES[market].amendmentNoticeDays)
  return noticed > today ? noticed : addDays(today, 1)
}

function dateFaults({ market, from, announcedOn }: Draft, today: IsoDate, hasInstruments: boolean): Fault[] {
  if (announcedOn > today) return [fault(['announcedOn'], 'amendment-announced-later', { today: { date: today } })]
  const earliest = earliestFrom(market, announcedOn, today)
  if (!hasInstruments || from >= earliest) return []
  const values = { market, earliest: { date: earliest } }
  if (earliest === addDays(today, 1)) return [fault(['from'], 'amendment-past', values)]
  const days = MARKET_RULES[market].amendmentNoticeDays
  return [fault(['from'], 'amendment-short-notice', { ...values, days, announcedOn: { date: announcedOn } })]
}

const IN_ORDER = [
  ['otcFrom', 'otcTo'],
  ['sessionStart', 'sessionEnd'],
  ['entryFrom', 'entryTo'],
  ['entryFrom', 'sessionStart'],
] as const

function contradictionsIn(rules: Rules, scope: TermScope, date: IsoDate, own: string): Fault[] {
  const terms = rules[scope]
  const values = (...figures: (Figure<unknown> | undefined)[]): Values => ({
    from: { date },
    ...resolutionsOf(...figures.filter((figure) => figure?.source?.id !== own)),
  })
  const { sessionDays, otcDays } = terms
  const twice = sessionDays?.value.filter((day) => otcDays?.value.includes(day)) ?? []
  const days = { days: tellWeekdays(twice), ...values(sessionDays, otcDays) }
  return [
    ...(twice.length > 0 ? [fault(['sessionDays', 'otcDays'], 'amendment-day-twice', days)] : []),
    ...IN_ORDER.flatMap(([earlier, later]) => {
      const [first, second] = [terms[earlier], terms[later]]
      if (!first || !second || first.value < second.value) return []
      return fault([earlier, later], 'amendment-out-of-order', {
        scope: tellScope(scope),
        earlier: sentence(TERM_LABELS[earlier]),
        earlierTime: formatTimeOfDay(first.value),
        later: sentence(TERM_LABELS[later]),
        laterTime: formatTimeOfDay(second.value),
        ...values(first, second),
      })
    }),
  ]
}

/** AMD-3: those of the first date that has any, once `changed` has been recorded or withdrawn in `amendments`. */
export function contradictions(amendments: readonly RuleChange[], changed: RuleChange): Fault[] {
  const dates = standing(amendments).flatMap(({ market, from }) =>
    market === changed.market && from >= changed.from ? [from] : [],
  )
  for (const date of new Set(dates)) {
    const rules = rulesOn(amendments, date)
    const found = scopesIn(changed.market).flatMap((scope) => contradictionsIn(rules, scope, date, changed.id))
    if (found.length > 0) return citedFor(changed.market, found)
  }
  return []
}

/** All that is wrong with an amendment whose fields have the right form. The engine refuses it with the first. */
export function amendmentFaults(
  recorded: readonly RuleChange[],
  draft: Draft,
  venue: { today: IsoDate; hasInstruments: boolean },
): Fault[] {
  const ofTerms = termFaults(draft)
  return [
    ...citedFor(draft.market, [...ofTerms, ...dateFaults(draft, venue.today, venue.hasInstruments)]),
    ...(ofTerms.length === 0 ? contradictions([...recorded, draft], draft) : []),
  ]
}
