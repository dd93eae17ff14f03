import { usualDayKind } from '#main/engine/venue/calendar.ts'
import { sessionDays } from '#main/engine/supervision/session-day.ts'
import type { State } from '#main/engine/state/state.ts'
import { rulesOn, standing } from '#shared/amendments/in-force.ts'
import { termRows } from '#shared/amendments/rows.ts'
import { tellResolution, tellTermName, tellTermValue } from '#shared/amendments/words.ts'
import type { TermName } from '#shared/records/amendments.ts'
import type { SessionDay } from '#shared/records/supervision.ts'
import { isCancelledDay, tellSessionDay } from '#shared/story/session-day.ts'
import { m, type Message } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { datesBetween, weekdayOf, yearOf, type IsoDate } from '#shared/time.ts'
import { MARKETS, type DayKind, type Market } from '#shared/vocabulary.ts'
import { column, heading, newPage, paragraph, table, type Column } from '../blocks.ts'
import type { Block, Months } from '../document.ts'
import type { Paper } from '../paper.ts'
import { WORDS } from '../words.ts'
import { whenTaken } from '#shared/story/stamps.ts'
import { together } from '../parts.ts'
import { sessionTable } from './halt-tables.ts'

const MARKET_NAMES: Record<Market, Message> = {
  RPM: m('Property Rights Market (RPM)', 'Rynek Praw Majątkowych (RPM)'),
  RIF: m('Financial Instruments Market (RIF)', 'Rynek Instrumentów Finansowych (RIF)'),
}
const LEGENDS: Record<Market, Message> = {
  RPM: m(
    'S: a session day. OTC: a day for OTC deals. There is no trading on other days. Session days: {session}; OTC days: {otc}.',
    'S: dzień sesyjny. TP: dzień transakcji pozasesyjnych. W pozostałe dni nie ma obrotu. Dni sesyjne: {session}; dni transakcji pozasesyjnych: {otc}.',
  ),
  RIF: m(
    'S: a session day. There is no trading on other days. Session days: {session}.',
    'S: dzień sesyjny. W pozostałe dni nie ma obrotu. Dni sesyjne: {session}.',
  ),
}
type DayMark = Months['marks'][string]

const MARKS: Record<DayKind, DayMark> = {
  session: { text: 'S', shade: 'strong' },
  otc: { text: m('OTC', 'TP'), shade: 'light' },
  business: { text: '\u00a0', shade: 'none' },
  holiday: { text: '\u00a0', shade: 'none' },
}
const UNUSUAL = m('Holidays, and days changed by a decision', 'Święta oraz dni zmienione decyzją')

const CALENDAR_TERMS = new Set<TermName>(['sessionDays', 'otcDays', 'holidays'])
const AMENDED = {
  title: m('Amendments of the rules', 'Zmiany zasad'),
  from: m('From', 'Od'),
  days: m('Days', 'Dni'),
}

const DECIDED = m('Decided', 'Decyzja')
const CANCELLED: DayMark = { text: m('X', 'X'), shade: 'none' }
const ALTERED: DayMark = { text: 'S*', shade: 'strong' }
const ALTERED_LEGEND = m(
  'X: cancelled. S*: changed, as the last page says.',
  'X: sesja odwołana. S*: sesja zmieniona, zob. ostatnia strona.',
)

function markOf(day: SessionDay): DayMark {
  if (day.kind !== 'session' || day.changes.length === 0) return MARKS[day.kind]
  return isCancelledDay(day) ? CANCELLED : ALTERED
}

/** AMD-4: the amended weekdays and days off that hold at some time in the year. */
function amendedDays({ amendments }: State, year: number): Block | false {
  const dates = standing(amendments).flatMap(({ from }) => (yearOf(from) === year ? from : []))
  const rows = [`${year}-01-01`, ...dates]
    .flatMap((date) => termRows(rulesOn(amendments, date)))
    .flatMap(({ source, ...row }) => (source && CALENDAR_TERMS.has(row.term) ? { ...row, source } : []))
  const once = [...new Map(rows.map((row) => [`${row.source.id} ${row.term}`, row])).values()]
  return (
    once.length > 0 &&
    table(
      once,
      [
        column(AMENDED.from, ({ source }) => ({ date: source.from })),
        column(WORDS.market, ({ scope }) => scope),
        column(AMENDED.days, (row) => together([tellTermName(row), tellTermValue(row, row.value)], ': ')),
        column(DECIDED, ({ source }) => tellResolution(source)),
      ],
      { title: AMENDED.title, only: 'pages' },
    )
  )
}

function marketPage(market: Market, year: number, days: SessionDay[]): Block[] {
  const count = (wanted: DayKind): number => days.filter((day) => day.kind === wanted && !isCancelledDay(day)).length
  return [
    heading(MARKET_NAMES[market]),
    { type: 'months', year, marks: Object.fromEntries(days.map((day) => [day.date, markOf(day)])) },
    paragraph(
      together(
        [
          sentence(LEGENDS[market], { session: count('session'), otc: count('otc') }),
          days.some(({ changes }) => changes.length > 0) && ALTERED_LEGEND,
        ],
        ' ',
      ),
    ),
  ]
}

/** A restriction is listed once: on the day that it ended, or as it stands on `lastKnown`. */
const withRestrictionsOnce = (day: SessionDay, lastKnown: IsoDate): SessionDay => ({
  ...day,
  restrictions: day.restrictions.filter(({ endedAt }) => endedAt !== null || day.date === lastKnown),
})

export const tradingCalendar: Paper = {
  name: 'calendar',
  title: m('Trading calendar', 'Kalendarz obrotu'),
  about: m(
    'A year’s session and OTC days on both markets, for publication.',
    'Dni sesyjne i dni transakcji pozasesyjnych na obu rynkach w danym roku, do publikacji.',
  ),
  group: 'supervision',
  formats: ['pdf', 'xlsx', 'csv', 'html'],
  period: 'year',

  build({ state }, params) {
    const year = yearOf(params.date)
    const dates = datesBetween(`${year}-01-01`, `${year}-12-31`)
    const dayOf = sessionDays(state, `${year}-01-01`, `${year}-12-31`)
    const daysOf = (market: Market): SessionDay[] => dates.map((date) => dayOf(market, date))
    const lastKnown = dates.findLast((date) => date <= state.today) ?? `${year}-01-01`
    const changed = dates.flatMap((date) =>
      MARKETS.map((market) => withRestrictionsOnce(dayOf(market, date), lastKnown)),
    )
    const decided = column<IsoDate>(DECIDED, (date) =>
      together(
        MARKETS.map((market) => {
          const { kindDecided } = dayOf(market, date)
          return kindDecided && together([market, whenTaken(kindDecided)], ': ')
        }),
        '\n',
      ),
    )
    const isUnusual = (date: IsoDate): boolean =>
      MARKETS.some((market) => {
        const usual = usualDayKind(state, market, date)
        return dayOf(market, date).kind !== usual || (usual === 'holiday' && weekdayOf(date) <= 5)
      })
    const columns: Column<IsoDate>[] = [
      column(WORDS.date, (date) => ({ date })),
      ...MARKETS.map((market) =>
        column<IsoDate>(market, (date) => tellSessionDay({ ...dayOf(market, date), restrictions: [] })),
      ),
    ]
    return {
      subtitle: { serial: year },
      blocks: [
        table(dates, columns, { only: 'sheets' }),
        ...marketPage('RPM', year, daysOf('RPM')),
        newPage(),
        ...marketPage('RIF', year, daysOf('RIF')),
        newPage(),
        amendedDays(state, year),
        table(dates.filter(isUnusual), [...columns, decided], { title: UNUSUAL }),
        sessionTable(changed, true),
      ],
    }
  },
}
