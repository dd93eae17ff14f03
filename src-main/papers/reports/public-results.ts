import { publicationWindow } from '#main/engine/clearing/publications.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Day } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { addDays, dateOf, type IsoDate } from '#shared/time.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { newPage, paragraph } from '../blocks.ts'
import type { Block, Table } from '../document.ts'
import type { Paper } from '../paper.ts'
import { sessionCharts } from './result-charts.ts'
import { resultLines } from './result-lines.ts'
import { resultTables, rulingsOf } from './result-tables.ts'
import { HOW_TO_READ, otcResults, UNSETTLED } from './results.ts'
import { underlyingOf } from './underlying.ts'

const LOOK_BACK_DAYS = 31
const SESSION = m('{market} session results', 'Wyniki sesji {market}')
const NOTHING_YET = m('No results have been published yet.', 'Nie opublikowano jeszcze żadnych wyników.')

/** PUB-2: OTC results are shown from the next session day, and stay until newer ones take their place. */
function publicOtcDays(state: State, days: Day[], date: IsoDate): Day[] {
  const shownFrom = (day: Day): IsoDate => dateOf(publicationWindow(state, day, 'otc-public')?.from ?? state.now)
  const released = days.filter((day) => day.published['otc-public'] && shownFrom(day) <= date)
  const newest = released.at(-1)
  return released.filter((day) => newest && shownFrom(day) === shownFrom(newest))
}

/** Holds only what the chair has published, and no member's name. */
export const publicResults: Paper = {
  name: 'public-results',
  title: m('Public results page', 'Publiczna strona wyników'),
  about: m(
    'The latest published results, as one web page that opens without a server.',
    'Ostatnie opublikowane wyniki jako jedna strona WWW, która otwiera się bez serwera.',
  ),
  group: 'results',
  formats: ['html', 'pdf'],
  period: 'date',

  build({ state }, { date }) {
    const days = state.records.days.onDates(addDays(date, -LOOK_BACK_DAYS), date)
    const sessions = MARKETS.flatMap((market) => {
      const day = days.findLast((each) => each.published.session && each.sessions.includes(market))
      const lines = day ? resultLines(state, 'session', day.date).filter((line) => line.listing.market === market) : []
      const underlying = day && market === 'RIF' ? underlyingOf(state, day.date) : { tables: [], rulings: [] }
      return day ? { market, date: day.date, lines, underlying } : []
    })
    const sections: { title: Block; tables: Table[]; charts: Block[] }[] = [
      ...sessions.map((session) => ({
        title: newPage(sentence(SESSION, { market: session.market }), { date: session.date }),
        tables: [...resultTables(session.lines, 'session', false), ...session.underlying.tables],
        charts: sessionCharts(state, session.lines, session.date),
      })),
      ...publicOtcDays(state, days, date).map((day) => ({
        title: newPage(otcResults.title, { date: day.date }),
        tables: resultTables(resultLines(state, 'otc', day.date), 'otc', false),
        charts: [],
      })),
    ]
    const lines = sessions.flatMap((session) => session.lines)
    return {
      title: m('Trading results', 'Wyniki obrotu'),
      subtitle: { date },
      rulings: [...rulingsOf(lines), ...sessions.flatMap((session) => session.underlying.rulings)],
      blocks: [
        ...sections.flatMap(({ title, tables, charts }) => [title, ...tables, ...charts]),
        lines.some((line) => line.settlement !== null && !line.isSettled) && paragraph(UNSETTLED, 'small'),
        sections.length > 0 ? paragraph(HOW_TO_READ, 'small') : paragraph(NOTHING_YET),
      ],
    }
  },
}
