import { otcDeadlines, sessionDeadlines } from '../amendments/deadlines.ts'
import { listableCodes, type Figure, type Rules } from '../amendments/in-force.ts'
import { termRows } from '../amendments/rows.ts'
import { asAmended, tellResolution, tellScope, tellTermValue, tellWeekdays } from '../amendments/words.ts'
import { WEEKDAYS, type Source, type Weekday } from '../records/amendments.ts'
import { MARKET_RULES } from '../rulebooks/index.ts'
import { ifGiven, inBothLanguages, joined, percentage } from '../story/phrases.ts'
import { formatTimeOfDay } from '../text/format.ts'
import { m, type Message, type Sentence } from '../text/message.ts'
import { formatValue, sentence, type Value, type Values } from '../text/translate.ts'
import type { TimeOfDay } from '../time.ts'
import { MARKETS, RULEBOOK_IDS, TENORS } from '../vocabulary.ts'

const TEXT = {
  // In Polish a length of time is in the genitive, as after „w ciągu”, „do” and „termin”.
  minutes: m('{count, plural, one {# minute} other {# minutes}}', '{count, plural, one {# minuty} other {# minut}}'),
  hours: m('{count, plural, one {# hour} other {# hours}}', '{count, plural, one {# godziny} other {# godzin}}'),
  onDays: m('on {days}', '{first, select, tue {we} other {w}} {days}'),
  everyDay: m('on every business day', 'w każdy dzień roboczy'),
  noDay: m('only on days that are set one by one', 'tylko w osobno wyznaczone dni'),
  or: m(' or ', ' albo '),
  otcDay: m('an OTC day', 'dzień transakcji pozasesyjnych'),
  holidays: m(' Further days off: {value}.', ' Dodatkowe dni wolne: {value}.'),
  latest: m('rules as last amended by {resolution}', 'ostatnia zmiana zasad: {resolution}'),
  codes: m(' The Board has added {value}.', ' Zarząd dodał: {value}.'),
}

/** A placeholder's words, and the figures that they come from. */
interface Told {
  value: Value
  figures: readonly { source: Source | null }[]
}

const told = <Term>(figure: Figure<Term>, tell: (value: Term) => Value): Told => ({
  value: tell(figure.value),
  figures: [figure],
})

const time = (figure: Figure<TimeOfDay>): Told => told(figure, formatTimeOfDay)
const length = (figure: Figure<number>, unit: Message): Told => told(figure, (count) => sentence(unit, { count }))

function onDays(days: readonly Weekday[]): Sentence {
  const [first] = days
  if (!first) return sentence(TEXT.noDay)
  return sentence(days.length === WEEKDAYS.length ? TEXT.everyDay : TEXT.onDays, { first, days: tellWeekdays(days) })
}

/** `11:00`, or where they differ, `10:00 (EE) or 11:00 (OZE, early OZE)`. */
function times(of: readonly (readonly [whose: Sentence, figure: Figure<TimeOfDay>])[]): Told {
  const hours = [...new Set(of.map(([, { value }]) => value))]
  const parts = hours.map((hour) => {
    const names = joined(of.map(([whose, { value }]) => value === hour && whose))
    return hours.length === 1 ? formatTimeOfDay(hour) : joined([formatTimeOfDay(hour), ' (', names, ')'], '')
  })
  return {
    value: inBothLanguages((language) => parts.map((part) => formatValue(language, part)).join(TEXT.or[language])),
    figures: of.map(([, figure]) => figure),
  }
}

/** A term of the rulebooks that open with a fixing. */
const ofFixings = (rules: Rules, term: 'entryFrom' | 'sessionStart' | 'sessionEnd'): Told =>
  times(
    RULEBOOK_IDS.flatMap((id) => {
      const figure = rules[id][term]
      return figure && rules[id].entryFrom ? [[tellScope(id), figure] as const] : []
    }),
  )

const afterSessions = (rules: Rules, deadline: 'resultsBy' | 'handOverBy'): [Sentence, Figure<TimeOfDay>][] =>
  RULEBOOK_IDS.map((id) => [tellScope(id), sessionDeadlines(rules, id)[deadline]])

const span = (from: Figure<TimeOfDay>, to: Figure<TimeOfDay>): Told => ({
  value: `${formatTimeOfDay(from.value)}–${formatTimeOfDay(to.value)}`,
  figures: [from, to],
})

function furtherHolidays(rules: Rules): Told {
  const markets = MARKETS.filter((market) => rules[market].holidays.value.length > 0)
  const lists = markets.map((scope) =>
    joined([tellTermValue({ scope, term: 'holidays' }, rules[scope].holidays.value), `(${scope})`], ' '),
  )
  return {
    value: ifGiven(TEXT.holidays, lists.length > 0 && joined(lists, '; ')),
    figures: markets.map((market) => rules[market].holidays),
  }
}

function addedCodes(rules: Rules): Told {
  const added = RULEBOOK_IDS.flatMap((id) =>
    (listableCodes(rules, id) ?? []).flatMap(({ shownAs, source }) =>
      source ? { source, code: joined([shownAs, ' (', tellScope(id), ')'], '') } : [],
    ),
  )
  return { value: ifGiven(TEXT.codes, added.length > 0 && joined(added.map(({ code }) => code))), figures: added }
}

/** `EE: 1 000 000 rights (1 000 toe); OZE: none; …` */
function otcMinimums(rules: Rules): Told {
  const minimums = RULEBOOK_IDS.flatMap((scope) => {
    const figure = rules[scope].otcMinimum
    return figure ? { scope, ...figure } : []
  })
  const parts = minimums.map(({ scope, value }) =>
    joined([tellScope(scope), tellTermValue({ scope, term: 'otcMinimum' }, value)], ': '),
  )
  return { value: joined(parts, '; '), figures: minimums }
}

const PLACEHOLDERS = new Map<string, (rules: Rules) => Told>([
  ['rpmSessionDays', ({ RPM }) => told(RPM.sessionDays, onDays)],
  ['rifSessionDays', ({ RIF }) => told(RIF.sessionDays, onDays)],
  ['otcDays', ({ RPM }) => told(RPM.otcDays, onDays)],
  ['furtherHolidays', furtherHolidays],
  ['addedCodes', addedCodes],
  ['preAuctionFrom', (rules) => ofFixings(rules, 'entryFrom')],
  ['fixingAt', (rules) => ofFixings(rules, 'sessionStart')],
  ['rpmClose', (rules) => ofFixings(rules, 'sessionEnd')],
  ['eeEntryHours', ({ 'ee-2017': ee }) => span(ee.entryFrom, ee.entryTo)],
  ['ozeEntryHours', ({ oze }) => span(oze.entryFrom, oze.entryTo)],
  ['rifOpen', (rules) => time(rules['rif-2017'].sessionStart)],
  ['rifClose', (rules) => time(rules['rif-2017'].sessionEnd)],
  ['sessionResultsBy', (rules) => times(afterSessions(rules, 'resultsBy'))],
  [
    'handOverBy',
    (rules) => times([...afterSessions(rules, 'handOverBy'), [sentence(TEXT.otcDay), otcDeadlines(rules).handOverBy]]),
  ],
  ['otcFrom', ({ RPM }) => time(RPM.otcFrom)],
  ['otcTo', ({ RPM }) => time(RPM.otcTo)],
  ['acceptanceBy', (rules) => time(otcDeadlines(rules).acceptanceBy)],
  ['otcResultsFrom', (rules) => time(otcDeadlines(rules).resultsFrom)],
  ['otcResultsBy', (rules) => time(otcDeadlines(rules).resultsBy)],
  ['otcPublicBy', () => ({ value: formatTimeOfDay(MARKET_RULES.RPM.resultsBy), figures: [] })],
  ['otcMinimums', otcMinimums],
  ['longestSuspension', ({ RPM }) => length(RPM.suspensionHours, TEXT.hours)],
  ['requestTime', ({ RIF }) => length(RIF.requestMinutes, TEXT.minutes)],
  ['statementTime', ({ RIF }) => length(RIF.statementMinutes, TEXT.minutes)],
  ['staticBand', (rules) => told(rules['rif-2017'].staticBand, percentage)],
  ...TENORS.flatMap((tenor): [string, (rules: Rules) => Told][] => [
    [`${tenor}Band`, (rules) => told(rules['rif-2017'].dynamicBand[tenor], percentage)],
    [
      `${tenor}LargestOrder`,
      (rules) => told(rules['rif-2017'].largestOrder[tenor], (quantity) => ({ quantity, unit: 'contract' })),
    ],
  ]),
])

const toldIn = ({ en }: Message, rules: Rules): [string, Told][] =>
  [...en.matchAll(/\{(\w+)\}/g)].flatMap(([, name = '']): [string, Told][] => {
    const tell = PLACEHOLDERS.get(name)
    return tell ? [[name, tell(rules)]] : []
  })

/** Each once, the oldest first. */
function sourcesAmong(figures: Told['figures']): Source[] {
  const byId = new Map(figures.flatMap(({ source }) => (source ? [[source.id, source] as const] : [])))
  return [...byId.values()].toSorted((a, b) => a.from.localeCompare(b.from))
}

/** The amendments that these messages' figures come from. */
export const sourcesOf = (messages: readonly Message[], rules: Rules): Source[] =>
  sourcesAmong(messages.flatMap((message) => toldIn(message, rules)).flatMap(([, { figures }]) => figures))

/** The amendments that some figure of these rules comes from; one that is wholly superseded is not among them. */
export const amendmentsBehind = (rules: Rules): Source[] =>
  sourcesAmong([...termRows(rules), ...addedCodes(rules).figures])

/** For a screen that shows a day's hours. It is null while the rulebooks are unamended. */
export function tellLatestAmendment(rules: Rules): Sentence | null {
  const latest = amendmentsBehind(rules).at(-1)
  return latest ? sentence(TEXT.latest, { resolution: tellResolution(latest) }) : null
}

/**
 * AMD-4: the values of a message's placeholders for figures of the rules, such as `{otcTo}`.
 * `{amended}` names the resolutions behind them, and is empty for the rulebooks' own.
 */
export function figuresIn(message: Message, rules: Rules): Values {
  const found = toldIn(message, rules)
  return {
    ...Object.fromEntries(found.map(([name, { value }]) => [name, value])),
    amended: asAmended(...found.flatMap(([, { figures }]) => figures)),
  }
}

export const withFigures = (message: Message, rules: Rules, values: Values = {}): Sentence =>
  sentence(message, { ...figuresIn(message, rules), ...values })
