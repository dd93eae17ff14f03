import type { AddedCode, RuleChange, Source, TermName, Terms, TermScope } from '../records/amendments.ts'
import { RULEBOOKS } from '../rulebooks/index.ts'
import { OWN_TERMS } from '../rulebooks/own-terms.ts'
import type { IsoDate } from '../time.ts'
import type { Market, RulebookId, Tenor } from '../vocabulary.ts'

/** A term on some date. */
export interface Figure<Value> {
  readonly value: Value
  /** The rulebook's own. */
  readonly own: Value
  /** Null while no amendment has set it. */
  readonly source: Source | null
}

type ByTenor = 'dynamicBand' | 'largestOrder'

type Figures<Names extends TermName> = {
  readonly [Name in Names]: Name extends ByTenor
    ? Readonly<Record<Tenor, Figure<number>>>
    : Figure<Name extends 'codes' ? readonly (AddedCode & { source: Source })[] : Readonly<Terms[Name]>>
}

/** Those of a market or a rulebook that is not known in advance: a term that it may lack may be undefined. */
export type AnyTerms = Partial<Figures<TermName>>
export type MarketTerms = AnyTerms & Figures<'sessionDays' | 'holidays'>
export type RulebookTerms = AnyTerms & Figures<'sessionStart' | 'sessionEnd'>

/** Every term in force on a date, by market and by rulebook: `rules.RPM.otcTo.value`, `rules.oze.sessionStart.source`. */
export type Rules = {
  readonly [Scope in TermScope]: AnyTerms & Figures<Extract<keyof (typeof OWN_TERMS)[Scope], TermName>>
}

export const isMarket = (scope: TermScope): scope is Market => scope === 'RPM' || scope === 'RIF'

export const isByTenor = (term: TermName): term is ByTenor => term === 'dynamicBand' || term === 'largestOrder'

/** Whether an amendment can set this term for a market as a whole, or for a rulebook. */
export const hasTerm = (scope: TermScope, term: TermName): boolean => term in OWN_TERMS[scope]

const reaches = ({ market, rulebook }: RuleChange, scope: TermScope): boolean =>
  isMarket(scope) ? scope === market : RULEBOOKS[scope].market === market && (rulebook ?? scope) === scope

const sourceOf = ({ id, resolution, from }: Source): Source => ({ id, resolution, from })

function figureOf<Value>(
  own: Value,
  changes: readonly RuleChange[],
  read: (change: RuleChange) => Value | undefined,
): Figure<Value> {
  const last = changes.findLast((change) => read(change) !== undefined)
  return { value: (last && read(last)) ?? own, own, source: last ? sourceOf(last) : null }
}

function addedCodes(changes: readonly RuleChange[]): Figures<'codes'>['codes'] {
  const added = changes.flatMap(
    (change) => change.set.codes?.map((one) => ({ ...one, source: sourceOf(change) })) ?? [],
  )
  const byCode = new Map(added.map((one) => [one.code, one]))
  return { value: [...byCode.values()], own: [], source: added.at(-1)?.source ?? null }
}

const mapValues = <Key extends string, From, To>(
  record: Partial<Record<Key, From>>,
  map: (value: From, key: Key) => To,
): Record<string, To> =>
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- a record's entries have its keys
  Object.fromEntries((Object.entries(record) as [Key, From][]).map(([key, value]) => [key, map(value, key)]))

/** `changes` are in the order in which they took effect. */
function rulesAfter(changes: readonly RuleChange[]): Rules {
  const rules = mapValues<TermScope, Partial<Terms>, unknown>(OWN_TERMS, (terms, scope) => {
    const reaching = changes.filter((change) => reaches(change, scope))
    return mapValues<TermName, unknown, unknown>(terms, (own, term) => {
      if (term === 'codes') return addedCodes(reaching)
      if (!isByTenor(term)) return figureOf(own, reaching, ({ set }) => set[term])
      return mapValues<Tenor, number, unknown>(terms[term] ?? {}, (figure, tenor) =>
        figureOf(figure, reaching, ({ set }) => set[term]?.[tenor]),
      )
    })
  })
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- it has a figure for each of the rulebooks' own terms
  return rules as Rules
}

/** The amendments that are not withdrawn, by date, and of equal dates as they were recorded. */
export const standing = <Change extends RuleChange>(amendments: readonly Change[]): Change[] =>
  amendments.filter(({ withdrawn }) => !withdrawn).toSorted((a, b) => a.from.localeCompare(b.from))

/** `rules[n]` holds once the first n changes have taken effect. */
const timelines = new WeakMap<readonly RuleChange[], { changes: RuleChange[]; rules: (Rules | undefined)[] }>()

/**
 * AMD-2. `amendments` are in the order of recording, and the list is never changed in place.
 * Dates between the same two amendments get the same object.
 */
export function rulesOn(amendments: readonly RuleChange[], date: IsoDate): Rules {
  let timeline = timelines.get(amendments)
  if (!timeline) timelines.set(amendments, (timeline = { changes: standing(amendments), rules: [] }))
  const { changes, rules } = timeline
  const inForce = changes.findLastIndex(({ from }) => from <= date) + 1
  return (rules[inForce] ??= rulesAfter(changes.slice(0, inForce)))
}

/** For what is about no venue, such as the docs. */
export const UNAMENDED_RULES: Rules = rulesAfter([])

export interface ListableCode {
  /** `PMEF-20XX` stands for many. */
  shownAs: string
  source: Source | null
}

/** INS-1: the rulebook's own codes, then those that were added. Null if it lists any code. */
export function listableCodes(rules: Rules, rulebook: RulebookId): ListableCode[] | null {
  const own = RULEBOOKS[rulebook].ownCodes
  if (!own) return null
  const added = rules[rulebook].codes?.value.filter(({ code }) => !own.some(({ pattern }) => pattern.test(code))) ?? []
  return [
    ...own.map(({ shownAs }) => ({ shownAs, source: null })),
    ...added.map(({ code, source }) => ({ shownAs: code, source })),
  ]
}
