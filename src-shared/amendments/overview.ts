import type { RuleChange, Source, TermScope } from '../records/amendments.ts'
import { RULEBOOKS } from '../rulebooks/index.ts'
import { joined } from '../story/phrases.ts'
import { m, type Message, type Sentence } from '../text/message.ts'
import { sentence } from '../text/translate.ts'
import type { IsoDate } from '../time.ts'
import type { Market } from '../vocabulary.ts'
import { isMarket, rulesOn, standing } from './in-force.ts'
import { termRows, type TermRow } from './rows.ts'
import { tellScope, tellTermName, tellTermValue } from './words.ts'

/** The headings of the rules in force, on the screen and on paper. */
export const OVERVIEW_WORDS = {
  term: m('Term', 'Pozycja'),
  value: m('In force', 'Obowiązuje'),
  since: m('Since', 'Od dnia'),
  resolution: m('Resolution', 'Uchwała'),
  own: m('In the rulebook', 'W regulaminie'),
  coming: m('Coming', 'Nadchodzi'),
  from: m('In force from', 'Obowiązuje od'),
  announcedOn: m('Announced on', 'Data ogłoszenia'),
  sets: m('What it sets', 'Co ustala'),
  before: m('Before', 'Dotychczas'),
  after: m('After', 'Po zmianie'),
  never: m('The rules have not been amended.', 'Zasad dotąd nie zmieniano.'),
}

const MARKET_TITLES: Record<Market, Message> = {
  RPM: m('RPM: the whole market', 'RPM: cały rynek'),
  RIF: m('RIF: the whole market', 'RIF: cały rynek'),
}
const RULEBOOK_TITLE = m('{market}: the {name} rulebook', '{market}: regulamin {name}')
const LISTABLE = m('Instruments that can be listed', 'Instrumenty, które można notować')
const COMING = m('{value} from {from}', '{value} od {from}')

export const tellScopeTitle = (scope: TermScope): Sentence =>
  isMarket(scope)
    ? sentence(MARKET_TITLES[scope])
    : sentence(RULEBOOK_TITLE, { market: RULEBOOKS[scope].market, name: tellScope(scope) })

export interface OverviewLine {
  scope: TermScope
  term: Sentence
  value: Sentence
  own: Sentence
  /** Oldest first. Only added codes can have several. */
  sources: Source[]
  /** Each later change of its value, the next first. */
  coming: { told: Sentence; source: Source }[]
}

/** The added codes follow the rulebook's own. */
function tellValue(row: TermRow, value = row.value): Sentence {
  const own = row.term === 'codes' && !isMarket(row.scope) && RULEBOOKS[row.scope].ownCodes
  const told = tellTermValue(row, value)
  return own ? joined([...own.map(({ shownAs }) => shownAs), Array.isArray(value) && value.length > 0 && told]) : told
}

/** Every term on a date. */
export function overviewOn(amendments: readonly RuleChange[], date: IsoDate): OverviewLine[] {
  const rules = rulesOn(amendments, date)
  const laterDates = new Set(standing(amendments).flatMap(({ from }) => (from > date ? [from] : [])))
  const later = [...laterDates].map((from) => termRows(rulesOn(amendments, from)))
  return termRows(rules).map((row, index) => {
    const course = [row, ...later.flatMap((rows) => rows[index] ?? [])]
    const coming = course.slice(1).flatMap((next, step) => {
      const { source } = next
      const value = tellValue(next)
      if (!source || value.finished.en === tellValue(course[step] ?? row).finished.en) return []
      return { told: sentence(COMING, { value, from: { date: source.from } }), source }
    })
    const setBy = row.term === 'codes' ? (rules[row.scope].codes?.value ?? []) : [row]
    const sources = new Map(setBy.flatMap(({ source }) => (source ? [[source.id, source]] : [])))
    return {
      scope: row.scope,
      term: row.term === 'codes' ? sentence(LISTABLE) : tellTermName(row),
      value: tellValue(row),
      own: tellValue(row, row.own),
      sources: [...sources.values()].toSorted((a, b) => a.from.localeCompare(b.from)),
      coming,
    }
  })
}
