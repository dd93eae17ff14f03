import { amendmentFaults } from '#shared/amendments/faults.ts'
import { isByTenor } from '#shared/amendments/in-force.ts'
import { scopesIn } from '#shared/amendments/rows.ts'
import { TERM_LABELS } from '#shared/amendments/words.ts'
import { printTerms, termsSchema, type TermsInput } from '#shared/commands/amendments.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { explain } from '#shared/commands/read.ts'
import { TERM_NAMES, type RuleChange, type TermName, type Terms, type TermScope } from '#shared/records/amendments.ts'
import { tellRefusal, tellScenarioRefusal } from '#shared/refusals/index.ts'
import { RULEBOOKS } from '#shared/rulebooks/index.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { IsoDate } from '#shared/time.ts'
import { RULEBOOK_IDS, TENORS, type Market, type RulebookId, type Tenor } from '#shared/vocabulary.ts'

const NO_DAY = m('Tick at least one day.', 'Zaznacz co najmniej jeden dzień.')

export interface NewCode {
  code: string
  indexName: string
  rulebook: RulebookId
}

/** A resolution's terms as they are typed. Under a market stands what holds for all of its rulebooks. */
export interface TermsDraft {
  sets: Partial<Record<TermScope, TermsInput>>
  codes: NewCode[]
  /** The rulebooks that are given hours of their own. */
  apart: RulebookId[]
}

export const HOURS = ['sessionStart', 'sessionEnd', 'entryFrom', 'entryTo'] as const

export const NO_TERMS: TermsDraft = { sets: {}, codes: [], apart: [] }

/** One amendment's share of a resolution. */
export interface Part {
  rulebook?: RulebookId
  set: TermsInput
}

function isGiven([name, value]: [string, unknown]): boolean {
  const isTenors = name === 'dynamicBand' || name === 'largestOrder'
  return isTenors ? Object.values(value ?? {}).some((figure) => figure !== undefined) : value !== undefined
}

/** AMD-1: the whole market's terms, then each rulebook's, which therefore prevail. */
export function partsOf({ sets, codes }: TermsDraft, market: Market): Part[] {
  return scopesIn(market).flatMap((scope) => {
    const set: TermsInput = Object.fromEntries(Object.entries(sets[scope] ?? {}).filter(isGiven))
    const added = codes
      .filter(({ code, rulebook }) => rulebook === scope && code.trim())
      .map(({ code, indexName }) => ({ code: code.trim(), ...(indexName.trim() && { indexName: indexName.trim() }) }))
    if (added.length > 0) set.codes = added
    const rulebook = RULEBOOK_IDS.find((id) => id === scope)
    return Object.keys(set).length > 0 ? [{ ...(rulebook && { rulebook }), set }] : []
  })
}

/** The reverse of {@link partsOf}. */
export function draftOf(parts: readonly RuleChange[]): TermsDraft {
  const draft: TermsDraft = { sets: {}, codes: [], apart: [] }
  function add(scope: TermScope, terms: TermsInput): void {
    draft.sets[scope] = { ...draft.sets[scope], ...terms }
  }
  for (const { market, rulebook, set } of parts) {
    const { codes = [], ...terms } = set
    const { otcMinimum, ...others } = printTerms(terms)
    const rulebooks = RULEBOOK_IDS.filter((id) => RULEBOOKS[id].market === market)
    // Each figure goes where the form has a field for it, so that none is sent unseen.
    add(rulebook && rulebooks.length > 1 ? rulebook : market, others)
    if (otcMinimum) for (const id of rulebook ? [rulebook] : rulebooks) add(id, { otcMinimum })
    if (!rulebook || rulebooks.length === 1) continue
    draft.codes.push(...codes.map(({ code, indexName }) => ({ code, indexName: indexName ?? '', rulebook })))
    if (HOURS.some((term) => term in terms)) draft.apart.push(rulebook)
  }
  return draft
}

export const asOneCommand = (commands: CommandInput[]): CommandInput | null =>
  commands.length > 1 ? { cmd: 'batch', commands } : (commands[0] ?? null)

export const fieldKey = (scope: TermScope, term: TermName, tenor?: Tenor): string =>
  [scope, term, tenor].join(' ').trim()

/** By {@link fieldKey}, `from` or `announcedOn`. */
export type FieldErrors = ReadonlyMap<string, Sentence>

/** Why the engine would not read one figure, in its own words. */
function misshapen(term: TermName, value: unknown): Sentence | null {
  if (term === 'sessionDays' && Array.isArray(value) && value.length === 0) return sentence(NO_DAY)
  const { error } = termsSchema.safeParse({ [term]: value })
  if (!error) return null
  const refused = explain(error.issues, { [term]: value })
  return tellScenarioRefusal({ ...refused, values: { ...refused.values, field: sentence(TERM_LABELS[term]) } })
}

function shapeErrors(market: Market, { rulebook, set }: Part): [string, Sentence][] {
  const figures = TERM_NAMES.flatMap((term): { term: TermName; tenor?: Tenor; value: unknown }[] =>
    isByTenor(term)
      ? TENORS.map((tenor) => ({ term, tenor, value: { [tenor]: set[term]?.[tenor] } }))
      : [{ term, value: set[term] }],
  )
  return figures.flatMap(({ term, tenor, value }) => {
    const error = misshapen(term, value)
    return error ? [[fieldKey(rulebook ?? market, term, tenor), error]] : []
  })
}

/** Without the terms that have a wrong form, so that the others can still be held against each other. */
const readable = (set: TermsInput): Partial<Terms> =>
  Object.fromEntries(
    TERM_NAMES.filter((term) => set[term] !== undefined).flatMap((term) =>
      Object.entries(termsSchema.safeParse({ [term]: set[term] }).data ?? {}),
    ),
  )

export interface DraftSetting {
  amendments: readonly RuleChange[]
  market: Market
  from: IsoDate
  announcedOn: IsoDate
  today: IsoDate
  hasInstruments: boolean
}

/** All that is wrong with a resolution, each cause in one field that was filled in. */
export function errorsOf(parts: readonly Part[], setting: DraftSetting): FieldErrors {
  const { market, from, announcedOn } = setting
  const errors = new Map(parts.flatMap((part) => shapeErrors(market, part)))
  let recorded = setting.amendments
  for (const { rulebook = null, set } of parts.length > 0 ? parts : [{ set: {} }]) {
    const draft = { id: '', resolution: '', market, rulebook, from, announcedOn, set: readable(set) }
    for (const { fields, refusal } of amendmentFaults(recorded, draft, setting)) {
      const field = fields.find((name) => name === 'from' || name === 'announcedOn' || name in draft.set)
      const term = TERM_NAMES.find((name) => name === field)
      const key = term ? fieldKey(rulebook ?? market, term) : field
      if (key && !errors.has(key)) errors.set(key, tellRefusal(refusal))
    }
    recorded = [...recorded, draft]
  }
  return errors
}
