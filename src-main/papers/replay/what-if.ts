import { comparisonOf } from '#main/rehearsal/replay/comparison.ts'
import { toItsEnd } from '#main/steps.ts'
import {
  differenceOf,
  differs,
  LOG_ALONE,
  MEASURE_KINDS,
  MEASURE_NAMES,
  percentOf,
  REAL_SIDE,
  REPLAY_WORDS as TEXT,
  type Compared,
  type Comparison,
} from '#shared/replay/comparison.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { bullets, column, facts, heading, paragraph, table } from '../blocks.ts'
import type { Cell, Content, Table, Text } from '../document.ts'
import type { Paper } from '../paper.ts'
import { together } from '../parts.ts'
import { WORDS } from '../words.ts'

const OWN = {
  about: m(
    'A replay beside the real days: fixing prices, indices, volumes, balancings and refused orders.',
    'Powtórka w zestawieniu z prawdziwymi dniami: kursy jednolite, indeksy, wolumeny, równoważenia i odrzucone zlecenia.',
  ),
  percent: m('Difference (%)', 'Różnica (%)'),
  overall: m('Over all instruments', 'We wszystkich instrumentach'),
  differing: m('Day by day: what differs', 'Dzień po dniu: różnice'),
  limits: m(
    'A PDF lists the first {pages, number}, and a workbook {sheets, number}.',
    'PDF wymienia pierwsze {pages, number}, a skoroszyt {sheets, number}.',
  ),
  contracts: m('contracts', 'kontrakty'),
}

const MOST_REFUSED_ON_PAGES = 100

function figure({ measure, unit }: Compared, value: number | null): Cell {
  if (value === null) return null
  if (MEASURE_KINDS[measure] === 'price') return { money: value }
  return MEASURE_KINDS[measure] === 'volume' && unit !== 'contract' ? { volume: value } : value
}

function unitOf({ measure, unit }: Compared): Cell {
  if (MEASURE_KINDS[measure] === 'price') return unit === 'toe' ? 'PLN/toe' : 'PLN/MWh'
  return MEASURE_KINDS[measure] === 'count' ? '' : unit === 'contract' ? OWN.contracts : unit
}

function figures(rows: Compared[], real: Text, options: Pick<Table, 'title' | 'empty' | 'only'>): Table {
  return table(
    rows,
    [
      rows[0]?.date !== null && column(WORDS.date, ({ date }) => (date ? { date } : null)),
      column(WORDS.instrument, ({ instrument }) => instrument),
      column(TEXT.measure, ({ measure }) => MEASURE_NAMES[measure]),
      column(WORDS.unit, unitOf),
      column(real, (row) => figure(row, row.real)),
      column(TEXT.replayed, (row) => figure(row, row.replayed)),
      column(TEXT.difference, (row) => (differs(row) ? figure(row, differenceOf(row)) : '')),
      column(OWN.percent, (row) => {
        const percent = percentOf(row)
        return differs(row) && percent !== null ? { percent } : ''
      }),
    ],
    options,
  )
}

function refusals({ refused: { first } }: Comparison, only: Table['only']): Table {
  return table(
    only === 'pages' ? first.slice(0, MOST_REFUSED_ON_PAGES) : first,
    [
      column(WORDS.dateTime, ({ at }) => ({ dateTime: at })),
      column(TEXT.place, ({ place }) => place),
      column(TEXT.what, ({ what }) => what),
      column(TEXT.why, ({ why, wasRefused }) => together([why, wasRefused && together([TEXT.alsoThen, '.'], '')], ' ')),
    ],
    { title: TEXT.refused, empty: TEXT.noneRefused, only },
  )
}

function contentOf(comparison: Comparison): Content {
  const { title, source, against, changes, cutAt, desk, counts, totals, days, sent, refused, unread } = comparison
  const real = REAL_SIDE[against]
  const isOneDay = totals.length === 0
  return {
    subtitle: title,
    blocks: [
      facts(
        [TEXT.source, source],
        [TEXT.changes, changes.length > 0 ? together(changes, '; ') : TEXT.unchanged],
        cutAt !== null && [TEXT.cutAt, { dateTime: cutAt }],
        desk && [TEXT.desk, together([{ dateTime: desk.from }, { dateTime: desk.to }], ' – ')],
      ),
      paragraph(together([TEXT.caveat, against === 'log' && LOG_ALONE], ' '), 'small'),
      figures(days, real, { title: TEXT.days, empty: TEXT.noFigures, only: 'sheets' }),
      days.length > 0 &&
        table(
          (['trades', 'balancings', 'refused'] as const).map((measure) => ({ measure, ...counts[measure] })),
          [
            column(TEXT.measure, ({ measure }) => MEASURE_NAMES[measure]),
            column(real, (row) => row.real),
            column(TEXT.replayed, (row) => row.replayed),
            column(TEXT.difference, (row) => row.replayed - row.real || ''),
          ],
          { title: OWN.overall },
        ),
      !isOneDay && figures(totals, real, { title: TEXT.totals }),
      isOneDay
        ? figures(days, real, { title: TEXT.days, empty: TEXT.noFigures, only: 'pages' })
        : figures(days.filter(differs), real, { title: OWN.differing, empty: TEXT.same, only: 'pages' }),
      refusals(comparison, 'pages'),
      refusals(comparison, 'sheets'),
      refused.count > 0 && paragraph(sentence(TEXT.sent, { refused: refused.count, sent }), 'small'),
      refused.count > MOST_REFUSED_ON_PAGES &&
        paragraph(sentence(OWN.limits, { pages: MOST_REFUSED_ON_PAGES, sheets: refused.first.length }), 'small'),
      unread.count > 0 && heading(together([TEXT.unread, unread.count], ': ')),
      unread.count > 0 && bullets(...unread.faults),
    ],
  }
}

export const whatIfPaper: Paper = {
  name: 'what-if',
  title: TEXT.title,
  about: OWN.about,
  group: 'rehearsal',
  formats: ['pdf', 'xlsx', 'csv'],
  build: (source) => contentOf(toItsEnd(comparisonOf(source))),
}
