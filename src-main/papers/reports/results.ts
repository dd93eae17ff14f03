import { publicationWindow } from '#main/engine/clearing/publications.ts'
import type { State } from '#main/engine/state/state.ts'
import type { ResultsKind } from '#shared/records/results.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { addDays, dateOf } from '#shared/time.ts'
import { paragraph } from '../blocks.ts'
import type { Content } from '../document.ts'
import type { Paper, Params } from '../paper.ts'
import { periodOf } from '../parts.ts'
import { laterFigures, laterTables } from './later-figures.ts'
import { correctionsOf } from './result-corrections.ts'
import { dailyCharts, sessionCharts } from './result-charts.ts'
import { resultLines } from '#main/engine/clearing/result-lines.ts'
import { resultSheet, resultTables, rulingsOf } from './result-tables.ts'
import { underlyingOf } from './underlying.ts'

const DAYS_IN_OTC_CHART = 30

export const HOW_TO_READ = m(
  'An index, like a contract’s price, is the volume-weighted mean price of the day’s trades. A change is against the last day with trades. A dash means that there were none; cancelled trades are not counted.',
  'Indeks, tak jak kurs kontraktu, to średni kurs transakcji danego dnia ważony wolumenem. Zmianę liczy się wobec ostatniego dnia z transakcjami. Kreska oznacza brak transakcji; transakcji anulowanych się nie wlicza.',
)
const TEXT = {
  session: m('There was no session.', 'Sesja się nie odbyła.'),
  otc: m('There was no OTC trading.', 'Nie było obrotu pozasesyjnego.'),
  provisional: m(
    'Provisional: trading on {date} is not over.',
    'Wyniki wstępne: obrót w dniu {date} jeszcze się nie zakończył.',
  ),
  embargo: m(
    'The results of {date} are not for the public before {from}.',
    'Wyników z {date} nie podaje się do publicznej wiadomości przed {from}.',
  ),
}
export const UNSETTLED = m(
  'Settlement prices can still change until the RIF is handed over to the clearing house.',
  'Kursy rozliczeniowe mogą się zmienić do czasu przekazania transakcji z RIF do Izby Rozliczeniowej.',
)

function resultsContent(state: State, kind: ResultsKind, params: Params): Content {
  const { date, to } = params
  const lines = resultLines(state, kind, date, to)
  const days = state.records.days.onDates(date, to)
  const cautions = days.flatMap((day) => {
    const parts = kind === 'session' ? day.sessions : (['otc-public'] as const)
    const windows = parts.flatMap((part) => publicationWindow(state, day, part) ?? [])
    const embargo = windows.find(({ from }) => state.now < from)
    const values = { date: { date: day.date }, from: { date: dateOf(embargo?.from ?? state.now) } }
    if (windows.some(({ ready }) => !ready)) return sentence(TEXT.provisional, values)
    return embargo ? sentence(TEXT.embargo, values) : []
  })
  const corrections = days.flatMap((day) =>
    correctionsOf(state, day, kind === 'session' ? day.sessions : ['otc-parties', 'otc-public']),
  )
  const charts =
    kind === 'session' && date === to
      ? sessionCharts(state, lines, date)
      : dailyCharts(state, kind, date === to ? addDays(date, -DAYS_IN_OTC_CHART) : date, to)
  const underlying = kind === 'session' ? underlyingOf(state, date, to) : { tables: [], rulings: [] }
  return {
    subtitle: periodOf(params),
    landscape: date !== to,
    rulings: [...rulingsOf(lines), ...underlying.rulings],
    blocks: [
      resultSheet(lines, kind),
      ...cautions.map((caution) => paragraph(caution, 'strong')),
      ...resultTables(lines, kind, date !== to),
      ...underlying.tables,
      ...corrections,
      ...laterTables(kind === 'session' ? days.flatMap((day) => laterFigures(state, day.date)) : []),
      lines.some((line) => line.settlement !== null && !line.isSettled) && paragraph(UNSETTLED, 'small'),
      ...(lines.length > 0 ? [paragraph(HOW_TO_READ, 'small'), ...charts] : [paragraph(TEXT[kind])]),
    ],
  }
}

export const sessionResults: Paper = {
  name: 'session-results',
  title: m('Session results', 'Wyniki sesji'),
  about: m(
    'Indices, prices and turnover of both markets’ sessions, with price charts.',
    'Indeksy, kursy i obroty z sesji na obu rynkach, z wykresami kursów.',
  ),
  group: 'results',
  formats: ['pdf', 'xlsx', 'csv', 'html'],
  period: 'range',
  daily: {
    formats: ['pdf', 'xlsx', 'csv'],
    copies: (state, date) => (state.records.days.find(date)?.sessions.length ? [{}] : []),
  },
  build: ({ state }, params) => resultsContent(state, 'session', params),
}

export const otcResults: Paper = {
  name: 'otc-results',
  title: m('OTC results', 'Wyniki transakcji pozasesyjnych'),
  about: m(
    'Indices, prices and turnover of the accepted OTC deals and additional TPR.',
    'Indeksy, kursy i obroty z zaakceptowanych transakcji pozasesyjnych i dodatkowych TPR.',
  ),
  group: 'results',
  formats: ['pdf', 'xlsx', 'csv', 'html'],
  period: 'range',
  daily: {
    formats: ['pdf', 'xlsx', 'csv'],
    copies: (state, date) => (state.records.days.find(date)?.hasOtcResults ? [{}] : []),
  },
  build: ({ state }, params) => resultsContent(state, 'otc', params),
}
