import { isPublicationDelayed, publicationWindow } from '#main/engine/clearing/publications.ts'
import { releasedFigures, releasesOf } from '#main/engine/clearing/releases.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Release, ResultsPart } from '#shared/records/results.ts'
import type { Day } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { addDays, endOfDay, type Instant, type IsoDate } from '#shared/time.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { newPage, paragraph } from '../blocks.ts'
import type { Block, Ruling } from '../document.ts'
import type { Paper } from '../paper.ts'
import { sessionCharts } from './result-charts.ts'
import { correctionTable } from './result-corrections.ts'
import { resultTables, rulingsOf } from './result-tables.ts'
import { HOW_TO_READ, otcResults, UNSETTLED } from './results.ts'
import { underlyingTables } from './underlying.ts'

const LOOK_BACK_DAYS = 31
const TEXT = {
  session: m('{market} session results', 'Wyniki sesji {market}'),
  published: m('Published {at}.', 'Opublikowano {at}.'),
  corrected: m(
    'Corrected {at}. These figures replace those published {first}.',
    'Korekta z {at}. Te dane zastępują opublikowane {first}.',
  ),
  nothingYet: m('No results have been published yet.', 'Nie opublikowano jeszcze żadnych wyników.'),
}

/** A day's own results, whenever they were published, and otherwise the latest that were out by its end. */
function sessionDay(state: State, days: Day[], market: ResultsPart, date: IsoDate): Day | undefined {
  const own = days.find((day) => day.date === date && day.sessions.some((each) => each === market))
  if (own && (own.releases[market] || date < state.today)) return own
  return days.findLast((day) => wasOut(state, day, market, date))
}

const wasOut = (state: State, day: Day, part: ResultsPart, date: IsoDate): boolean =>
  (releasesOf(state, day, part)[0]?.stamp.at ?? Infinity) < endOfDay(date)

/** PUB-2: OTC results stay until newer ones take their place, and for good on their own day's page. */
function otcDays(state: State, days: Day[], date: IsoDate): Day[] {
  const own = days.filter((day) => day.date === date && day.releases['otc-public'])
  const publicFrom = (day: Day | undefined): Instant | undefined =>
    day && publicationWindow(state, day, 'otc-public')?.from
  const out = days.filter((day) => wasOut(state, day, 'otc-public', date))
  return [...own, ...out.filter((day) => publicFrom(day) === publicFrom(out.at(-1)))]
}

interface Section {
  blocks: Block[]
  rulings: Ruling[]
  isUnsettled: boolean
}

function underlying(state: State, release: Release): ReturnType<typeof underlyingTables> {
  const { records, publicationDelays } = state
  // What is recorded after the results goes out by itself, unless the Board has delayed publication (PUB-3).
  const heldFrom = isPublicationDelayed(state, 'RIF', state.now) ? publicationDelays.RIF?.imposed.at : undefined
  const addedAt = (at: Instant | undefined): Instant | undefined => (at && at > release.stamp.at ? at : undefined)
  const isOut = ({ addedAt }: { addedAt?: Instant }): boolean => !addedAt || addedAt < (heldFrom ?? Infinity)
  return underlyingTables(
    releasedFigures(state, release)
      .indexValues.map((index) => ({ ...index, addedAt: addedAt(records.indexValues.find(index.date)?.recorded.at) }))
      .filter(isOut),
    records.finalSettlements
      .onDates(release.date)
      .map((settlement) => ({ ...settlement, addedAt: addedAt(settlement.recorded.at) }))
      .filter(isOut),
  )
}

/** The figures as they were last published, whatever has happened to them since. */
function sectionOf(state: State, day: Day, part: ResultsPart): Section[] {
  const [first, ...corrections] = releasesOf(state, day, part)
  if (!first) return []
  const release = corrections.at(-1) ?? first
  const { date } = day
  const { lines } = releasedFigures(state, release)
  const isSession = part !== 'otc-public'
  const { tables, rulings } = part === 'RIF' ? underlying(state, release) : { tables: [], rulings: [] }
  const times = { at: { dateTime: release.stamp.at }, first: { dateTime: first.stamp.at } }
  const blocks = [
    newPage(isSession ? sentence(TEXT.session, { market: part }) : otcResults.title, { date }),
    release === first
      ? paragraph(sentence(TEXT.published, times), 'small')
      : paragraph(sentence(TEXT.corrected, times), 'strong'),
    ...resultTables(lines, isSession ? 'session' : 'otc', false),
    ...tables,
    ...corrections.map(correctionTable),
    ...(isSession ? sessionCharts(state, lines, date, release.figures ? release.stamp.at : Infinity) : []),
  ]
  const isUnsettled = lines.some((line) => line.settlement !== null && !line.isSettled)
  return [{ blocks, rulings: [...rulingsOf(lines), ...rulings], isUnsettled }]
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
    const sections = [
      ...MARKETS.flatMap((market) => {
        const day = sessionDay(state, days, market, date)
        return day ? sectionOf(state, day, market) : []
      }),
      ...otcDays(state, days, date).flatMap((day) => sectionOf(state, day, 'otc-public')),
    ]
    return {
      title: m('Trading results', 'Wyniki obrotu'),
      subtitle: { date },
      rulings: sections.flatMap(({ rulings }) => rulings),
      blocks: [
        ...sections.flatMap(({ blocks }) => blocks),
        sections.some(({ isUnsettled }) => isUnsettled) && paragraph(UNSETTLED, 'small'),
        sections.length > 0 ? paragraph(HOW_TO_READ, 'small') : paragraph(TEXT.nothingYet),
      ],
    }
  },
}
