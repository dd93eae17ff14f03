import { dayKind, usualDayKind } from '#main/engine/venue/calendar.ts'
import type { State } from '#main/engine/state/state.ts'
import { m, type Message } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { datesBetween, weekdayOf, yearOf, type IsoDate } from '#shared/time.ts'
import { MARKETS, type DayKind, type Market } from '#shared/vocabulary.ts'
import { column, heading, newPage, paragraph, table, type Column } from '../blocks.ts'
import type { Block, Months } from '../document.ts'
import type { Paper } from '../paper.ts'
import { WORDS } from '../words.ts'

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
const MARKS: Record<DayKind, Months['marks'][string]> = {
  session: { text: 'S', shade: 'strong' },
  otc: { text: m('OTC', 'TP'), shade: 'light' },
  business: { text: '\u00a0', shade: 'none' },
  holiday: { text: '\u00a0', shade: 'none' },
}
const UNUSUAL = m('Holidays, and days changed by a decision', 'Święta oraz dni zmienione decyzją')

function marketPage(state: State, market: Market, year: number, dates: IsoDate[]): Block[] {
  const kinds = dates.map((date) => [date, dayKind(state, market, date)] as const)
  const count = (wanted: DayKind): number => kinds.filter(([, kind]) => kind === wanted).length
  return [
    heading(MARKET_NAMES[market]),
    { type: 'months', year, marks: Object.fromEntries(kinds.map(([date, kind]) => [date, MARKS[kind]])) },
    paragraph(sentence(LEGENDS[market], { session: count('session'), otc: count('otc') })),
  ]
}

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
    const isUnusual = (date: IsoDate): boolean =>
      MARKETS.some((market) => {
        const usual = usualDayKind(market, date)
        return dayKind(state, market, date) !== usual || (usual === 'holiday' && weekdayOf(date) <= 5)
      })
    const columns: Column<IsoDate>[] = [
      column(WORDS.date, (date) => ({ date })),
      ...MARKETS.map((market) => column<IsoDate>(market, (date) => ({ term: `day.${dayKind(state, market, date)}` }))),
    ]
    return {
      subtitle: { serial: year },
      blocks: [
        table(dates, columns, { only: 'sheets' }),
        ...marketPage(state, 'RPM', year, dates),
        newPage(),
        ...marketPage(state, 'RIF', year, dates),
        newPage(),
        table(dates.filter(isUnusual), columns, { title: UNUSUAL }),
      ],
    }
  },
}
