import {
  GOOD_FRIDAY,
  type AddedCode,
  type Source,
  type TermChange,
  type TermName,
  type TermPlace,
  type TermScope,
  type Terms,
  type TermValue,
  type Weekday,
  TERM_NAMES,
  WEEKDAYS,
} from '../records/amendments.ts'
import { MARKET_RULES, RULEBOOKS } from '../rulebooks/index.ts'
import { ifGiven, inBothLanguages, joined, percentage } from '../story/phrases.ts'
import { formatNumber, formatTimeOfDay } from '../text/format.ts'
import { m, type Message, type Sentence } from '../text/message.ts'
import { sentence, translate, type Value } from '../text/translate.ts'
import { TENORS, type Market, type RulebookId } from '../vocabulary.ts'
import { isByTenor, isMarket } from './in-force.ts'

export const TERM_LABELS: Record<TermName, Message> = {
  sessionDays: m('Session days', 'Dni sesyjne'),
  otcDays: m('OTC days', 'Dni transakcji pozasesyjnych'),
  holidays: m('Further days off', 'Dodatkowe dni wolne'),
  otcFrom: m('OTC window opens', 'Początek okna OTC'),
  otcTo: m('OTC window closes', 'Koniec okna OTC'),
  suspensionHours: m('Longest suspension', 'Najdłuższe zawieszenie'),
  requestMinutes: m('Time to report an error trade', 'Czas na zgłoszenie błędnej transakcji'),
  statementMinutes: m('Time for a party’s statement', 'Czas na oświadczenie strony'),
  entryFrom: m('Order entry opens', 'Początek przyjmowania zleceń'),
  sessionStart: m('Session starts', 'Początek sesji'),
  sessionEnd: m('Session closes', 'Koniec sesji'),
  entryTo: m('Order entry closes', 'Koniec przyjmowania zleceń'),
  otcMinimum: m('Smallest OTC deal', 'Najmniejsza transakcja pozasesyjna'),
  codes: m('Further instruments', 'Dodatkowe instrumenty'),
  staticBand: m('Static band', 'Widełki statyczne'),
  dynamicBand: m('Dynamic band', 'Widełki dynamiczne'),
  largestOrder: m('Largest order', 'Największe zlecenie'),
}

const EVERY: Record<Weekday, Message> = {
  mon: m('Mondays', 'poniedziałki'),
  tue: m('Tuesdays', 'wtorki'),
  wed: m('Wednesdays', 'środy'),
  thu: m('Thursdays', 'czwartki'),
  fri: m('Fridays', 'piątki'),
}

const TEXT = {
  none: m('none', 'brak'),
  goodFriday: m('Good Friday', 'Wielki Piątek'),
  hours: m(
    '{count, plural, one {# hour} other {# hours}}',
    '{count, plural, one {# godzina} few {# godziny} other {# godzin}}',
  ),
  minutes: m(
    '{count, plural, one {# minute} other {# minutes}}',
    '{count, plural, one {# minuta} few {# minuty} other {# minut}}',
  ),
  rights: m(
    '{shown} {count, plural, one {right} other {rights}}',
    '{shown} {count, plural, one {prawo} few {prawa} other {praw}}',
  ),
  index: m('{code} (index {indexName})', '{code} (indeks {indexName})'),
  resolution: m('resolution {resolution}', 'uchwała {resolution}'),
  of: m('({value})', '({value})'),
  change: m('{place}: {before} → {after}', '{place}: {before} → {after}'),
}

const AND = { en: new Intl.ListFormat('en-GB'), pl: new Intl.ListFormat('pl') }

/** `Tuesdays and Thursdays`, `wtorki i czwartki`. */
export const tellWeekdays = (days: readonly string[]): Sentence =>
  inBothLanguages((language) =>
    AND[language].format(WEEKDAYS.filter((day) => days.includes(day)).map((day) => translate(language, EVERY[day]))),
  )

/** `31.12`, `Good Friday` */
export const tellHoliday = (day: string): Sentence =>
  day === GOOD_FRIDAY ? sentence(TEXT.goodFriday) : joined([day.split('-').toReversed().join('.')])

const tellCode = ({ code, indexName }: AddedCode): Sentence =>
  indexName === undefined ? joined([code]) : sentence(TEXT.index, { code, indexName })

function tellNumber(scope: TermScope, term: TermName, value: number): Sentence {
  if (term === 'suspensionHours') return sentence(TEXT.hours, { count: value })
  if (term === 'requestMinutes' || term === 'statementMinutes') return sentence(TEXT.minutes, { count: value })
  if (term === 'staticBand' || term === 'dynamicBand') return joined(['±', percentage(value)], '')
  if (term === 'largestOrder') return joined([{ quantity: value, unit: 'contract' }])
  if (term !== 'otcMinimum') return joined([formatTimeOfDay(value)])
  if (value === 1) return sentence(TEXT.none)
  if (isMarket(scope)) return sentence(TEXT.rights, { count: value, shown: formatNumber('en', value) })
  return joined([{ quantity: value, unit: RULEBOOKS[scope].unit }])
}

/** A figure as it stands by itself, in a table or after a colon: `10:00`, `12 godzin`, `±1.5%`. */
export function tellTermValue({ scope, term }: Pick<TermPlace, 'scope' | 'term'>, value: TermValue): Sentence {
  if (typeof value === 'number') return tellNumber(scope, term, value)
  if (value.length === 0) return sentence(TEXT.none)
  if (!value.every((item) => typeof item === 'string')) return joined(value.map(tellCode))
  return term === 'holidays' ? joined(value.map(tellHoliday)) : tellWeekdays(value)
}

const hasPeers = (rulebook: RulebookId): boolean => MARKET_RULES[RULEBOOKS[rulebook].market].soleRulebook === null

export const tellScope = (scope: TermScope): Sentence =>
  isMarket(scope) ? joined([scope]) : sentence(RULEBOOKS[scope].shortName)

/** `Dynamic band, month` */
export const tellTermName = ({ term, tenor }: Pick<TermPlace, 'term' | 'tenor'>): Sentence =>
  joined([sentence(TERM_LABELS[term]), tenor && { term: `tenor.${tenor}` }])

/** `Session starts (OZE)` */
const tellTermPlace = (place: TermPlace): Sentence =>
  joined([tellTermName(place), ' (', tellScope(place.scope), ')'], '')

/** `Session starts (OZE): 11:00 → 10:00` */
export const tellTermChange = (change: TermChange): Sentence =>
  sentence(TEXT.change, {
    place: tellTermPlace(change),
    before: tellTermValue(change, change.before),
    after: tellTermValue(change, change.after),
  })

export type ToldChange = Record<'place' | 'before' | 'after', Sentence>

/** Rulebooks that fare alike stand together, as in `Session starts (EE, OZE)`; a market's only one is not named. */
export function toldChanges(changes: readonly TermChange[]): ToldChange[] {
  const alike = new Map<string, { words: ToldChange; rulebooks: Sentence[] }>()
  for (const change of changes) {
    const { scope, before, after } = change
    const words = {
      place: tellTermName(change),
      before: tellTermValue(change, before),
      after: tellTermValue(change, after),
    }
    const key = JSON.stringify(words)
    const named = isMarket(scope) || !hasPeers(scope) ? [] : [tellScope(scope)]
    alike.set(key, { words, rulebooks: [...(alike.get(key)?.rulebooks ?? []), ...named] })
  }
  return Array.from(alike.values(), ({ words, rulebooks }) => ({
    ...words,
    place: joined([words.place, ifGiven(TEXT.of, rulebooks.length > 0 && joined(rulebooks))], ' '),
  }))
}

export const tellTermChanges = (changes: readonly TermChange[]): Sentence[] =>
  toldChanges(changes).map((told) => sentence(TEXT.change, told))

/** What an amendment sets: `Session days: Wednesdays. Session starts: 10:00`. */
export function tellTerms(scope: Market | RulebookId, set: Partial<Terms>): Sentence {
  const figures = TERM_NAMES.flatMap((term): (TermPlace & { value: TermValue | undefined })[] =>
    isByTenor(term)
      ? TENORS.map((tenor) => ({ scope, term, tenor, value: set[term]?.[tenor] }))
      : [{ scope, term, tenor: null, value: set[term] }],
  )
  const told = figures.map(
    ({ value, ...place }) => value !== undefined && joined([tellTermName(place), tellTermValue(place, value)], ': '),
  )
  return joined(told, '. ')
}

/** `resolution 12/2027`. People often type the word into the reference themselves. */
export const tellResolution = ({ resolution }: Pick<Source, 'resolution'>): Sentence =>
  /^(?:uchw|resol)/i.test(resolution) ? joined([resolution]) : sentence(TEXT.resolution, { resolution })

type Sourced = { source: Source | null } | null | undefined

/**
 * The resolutions that these figures come from, as a value to be kept in a refusal or a duty; nothing for the rulebook's
 * own. It is plain text, one to a line, so that a branch can disguise it.
 */
export function resolutionsOf(...figures: Sourced[]): { resolutions?: string } {
  const names = new Set(figures.flatMap((figure) => figure?.source?.resolution ?? []))
  return names.size > 0 ? { resolutions: [...names].join('\n') } : {}
}

/** `resolution 12/2027, resolution 3/2028`, of what {@link resolutionsOf} gave. */
export const tellResolutions = ({ resolutions }: { resolutions?: Value }): Sentence | '' =>
  typeof resolutions === 'string'
    ? joined(resolutions.split('\n').map((resolution) => tellResolution({ resolution })))
    : ''

/** ` (resolution 12/2027)`, or nothing. */
export function inBrackets(values: { resolutions?: Value }): Sentence {
  const told = tellResolutions(values)
  return joined(told ? [' (', told, ')'] : [], '')
}

/** AMD-4: to follow the figures in a sentence, as in `until {to}{amended}.` It is empty for the rulebook's own. */
export const asAmended = (...figures: Sourced[]): Sentence => inBrackets(resolutionsOf(...figures))
