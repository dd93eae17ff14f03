import { OVERVIEW_WORDS, overviewOn, tellScopeTitle, type OverviewLine } from '#shared/amendments/overview.ts'
import {
  changesOf,
  resolutionsIn,
  STATUS_NAMES,
  statusOn,
  tellResolutionTerms,
  type Resolution,
} from '#shared/amendments/resolutions.ts'
import { tellResolution, tellTermChanges } from '#shared/amendments/words.ts'
import type { Amendment } from '#shared/records/amendments.ts'
import { joined } from '#shared/story/phrases.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { IsoDate } from '#shared/time.ts'
import { column, paragraph, table, type Column } from '../blocks.ts'
import type { Cell, Table } from '../document.ts'
import type { Paper } from '../paper.ts'
import { stamped, together } from '../parts.ts'

const TEXT = {
  title: m('The rules in force', 'Obowiązujące zasady'),
  about: m(
    'Every term that the Board can amend, as it stands on a date, with the history of amendments.',
    'Wszystkie pozycje, które Zarząd może zmienić, według stanu na wybrany dzień, wraz z historią zmian.',
  ),
  on: m('On {date}', 'Stan na dzień {date}'),
  intro: m(
    'A term that names no resolution has the rulebook’s own value. An amendment applies from 00:00 on its date.',
    'Pozycja, przy której nie podano uchwały, ma wartość z regulaminu. Zmiana obowiązuje od godziny 00:00 wskazanego dnia.',
  ),
  scope: m('Market or rulebook', 'Rynek lub regulamin'),
  later: m('Later changes', 'Późniejsze zmiany'),
  history: m('History of amendments', 'Historia zmian'),
  market: m('Market', 'Rynek'),
  changes: m('What it changes', 'Co zmienia'),
  decision: m('Decision', 'Decyzja'),
  status: m('Status on that day', 'Status w tym dniu'),
  announced: m('Announced on {date}', 'Ogłoszono {date}'),
  reason: m('“{reason}”', '„{reason}”'),
}

const oneToALine = (cells: Cell[]): Cell => (cells.length > 1 ? together(cells, '\n') : (cells[0] ?? null))

const TERM_COLUMNS: Column<OverviewLine>[] = [
  column(OVERVIEW_WORDS.term, ({ term }) => term),
  column(OVERVIEW_WORDS.value, ({ value }) => value),
  column(OVERVIEW_WORDS.since, ({ sources }) => oneToALine(sources.map(({ from }) => ({ date: from })))),
  column(OVERVIEW_WORDS.resolution, ({ sources }) => oneToALine(sources.map(({ resolution }) => resolution))),
  column(OVERVIEW_WORDS.own, ({ own }) => own),
  column(TEXT.later, ({ coming }) =>
    oneToALine(coming.map(({ told, source }) => joined([told, ' (', tellResolution(source), ')'], ''))),
  ),
]

const TERM_SHARES = [21, 21, 7, 8, 19, 24]

const tellChanges = (amendments: readonly Amendment[], parts: Resolution): Cell =>
  oneToALine(tellTermChanges(changesOf(amendments, parts))) ?? tellResolutionTerms(parts)

const historyTable = (amendments: readonly Amendment[], date: IsoDate): Table =>
  table(
    resolutionsIn(amendments),
    [
      column(OVERVIEW_WORDS.from, ([{ from }]) => ({ date: from })),
      column(OVERVIEW_WORDS.resolution, ([{ resolution }]) => resolution),
      column(TEXT.market, ([{ market }]) => market),
      column(TEXT.changes, (parts) => tellChanges(amendments, parts)),
      column(TEXT.decision, ([{ recorded, announcedOn }]) =>
        oneToALine([
          sentence(TEXT.reason, { reason: recorded.reason }),
          stamped(recorded),
          sentence(TEXT.announced, { date: { date: announcedOn } }),
        ]),
      ),
      column(TEXT.status, ([first]) =>
        together(
          [
            STATUS_NAMES[statusOn(first, date)],
            first.withdrawn && sentence(TEXT.reason, { reason: first.withdrawn.reason }),
            stamped(first.withdrawn),
          ],
          '\n',
        ),
      ),
    ],
    { title: TEXT.history, empty: OVERVIEW_WORDS.never },
  )

export const rulesInForce: Paper = {
  name: 'rules-in-force',
  title: TEXT.title,
  about: TEXT.about,
  group: 'supervision',
  formats: ['pdf', 'xlsx', 'csv', 'html'],
  period: 'date',
  looksAhead: true,

  build({ state: { amendments } }, { date }) {
    const lines = overviewOn(amendments, date)
    const scope = column<OverviewLine>(TEXT.scope, (line) => tellScopeTitle(line.scope))
    return {
      subtitle: sentence(TEXT.on, { date: { date } }),
      landscape: true,
      blocks: [
        table(lines, [scope, ...TERM_COLUMNS], { only: 'sheets' }),
        paragraph(TEXT.intro, 'small'),
        ...[...Map.groupBy(lines, (line) => line.scope)].map(([of, own]) =>
          table(own, TERM_COLUMNS, { title: tellScopeTitle(of), only: 'pages', shares: TERM_SHARES }),
        ),
        historyTable(amendments, date),
      ],
    }
  },
}
