import { describe, expect, test } from 'vitest'
import { uncorrected } from '#main/engine/clearing/releases.ts'
import { openDuties } from '#main/engine/duties/reconcile.ts'
import { publishedResults } from '#main/service/terminal/results.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import { venueOf } from '#test/papers/venue.ts'
import { OPENING } from '#test/simulation/cast.ts'
import { Dice } from '#test/support/dice.ts'
import { RESULTS_PARTS } from '#shared/records/results.ts'
import { formatDate } from '#shared/text/format.ts'
import { addDays, endOfDay } from '#shared/time.ts'
import { Weeks } from './play.ts'
import { readPaper, textOf, type Line } from './reading.ts'
import { Witness, type Turnovers } from './witness.ts'

const SEEDS = process.env.PARKIET_WEEKS_SEEDS?.split(',').map(Number) ?? [1, 2]
const FIRST_DAY = '2017-06-26'
const DAYS = 21
const PAPERS = ['protocol', 'session-results', 'otc-results', 'public-results'] as const
const ADDED = 'Added after the day'

type Printed = Record<(typeof PAPERS)[number], Line[]>

async function printAll(venue: StoredVenue, date: string): Promise<Printed> {
  const printed: Partial<Printed> = {}
  for (const name of PAPERS) printed[name] = await readPaper(venue, name, date)
  return printed as Printed
}

const digits = (text = '') => Number(text.replaceAll(/\D/g, ''))
const instrumentIn = ({ cells }: Line) => cells.Instrument ?? cells.Contract

function turnoversIn(lines: Line[]): Turnovers {
  const rows = lines.filter((line) => digits(line.cells.Trades) > 0 && instrumentIn(line) !== 'Total')
  return Object.fromEntries(
    rows.map((line) => {
      const { Trades, 'Value (PLN)': value } = line.cells
      const quantity = Object.entries(line.cells).find(([column]) => /^(Quantity|Rights|Contracts)/.test(column))?.[1]
      return [instrumentIn(line), { trades: digits(Trades), quantity: digits(quantity), grosze: digits(value) }]
    }),
  )
}

/** The duties that the journal shows closed on that day after their deadline, by no paper typed late. */
function lateIn(witness: Witness, date: string) {
  const kinds = new Set(['hand-over', 'publish-results', 'correct-results', 'accept-deals', 'end-balancing'])
  return witness
    .on(date, 'duty.closed')
    .filter(({ at, owed, status }) => kinds.has(owed.kind) && status !== 'dropped' && at > (owed.dueAt ?? Infinity))
}

function expectAgreement(venue: StoredVenue, witness: Witness, date: string, printed: Printed) {
  const { protocol } = printed
  const rowsOf = (table: string) => protocol.filter((line) => line.table === table)
  expect(turnoversIn(rowsOf('Turnover')), 'the protocol’s turnover').toEqual(witness.atMidnight.get(date))
  const corrected = rowsOf('Turnover as it now stands')
  if (corrected.length > 0) expect(turnoversIn(corrected)).toEqual(witness.turnovers(date))
  expect(rowsOf('Fixings and balancing')).toHaveLength(witness.on(date, 'auction.held').length)
  const recipients = witness.on(date, 'notice.drafted').flatMap(({ notice }) => notice.recipients)
  expect(rowsOf('Notices')).toHaveLength(recipients.length)
  const slips = witness.events.filter(
    ({ on, event }) =>
      on === date &&
      (/\.(corrected|voided)$/.test(event.type) || (event.type === 'results.published' && event.changes)),
  )
  expect(rowsOf('Corrections').length, 'corrections').toBeGreaterThanOrEqual(slips.length)
  const late = rowsOf('Duties done late or not done').filter(({ cells }) =>
    /^(Hand the|Publish (?!the cal)|Accept the|End bal)/.test(cells.Duty!),
  )
  const closedLate = lateIn(witness, date).filter(({ status }) => status === 'done')
  expect(
    late.filter(({ cells }) => cells.Done !== 'not done'),
    'duties done late',
  ).toHaveLength(closedLate.length)

  const sessions = { ...witness.turnovers(date, 'RPM'), ...witness.turnovers(date, 'RIF') }
  expect(turnoversIn(printed['session-results']), 'the session results').toEqual(sessions)
  expect(turnoversIn(printed['otc-results']), 'the OTC results').toEqual(witness.turnovers(date, 'otc'))

  const terminal = publishedResults(venue.state, date, venue.state.now).instruments
  for (const [part, title] of [
    ['RPM', 'RPM session results'],
    ['RIF', 'RIF session results'],
    ['otc-public', 'OTC results'],
  ] as const) {
    const section = printed['public-results'].filter((line) => line.section === `${title} ${formatDate(date)}`)
    const published = witness.published.get(`${date} ${part}`)
    expect(section.length > 0, `${title} are on the page`).toBe(published !== undefined)
    if (!published) continue
    expect(turnoversIn(section), `${title} on the page`).toEqual(published.turnovers)
    expect(section[0]?.cells.text).toMatch(published.times > 1 ? /^Corrected/ : /^Published/)
    for (const [code, { quantity }] of Object.entries(published.turnovers))
      expect(
        terminal.find(({ instrument }) => instrument === code)?.[part === 'otc-public' ? 'otc' : 'session']?.volume,
      ).toBe(quantity)
  }
}

/** Published figures that are no longer true always owe a correction. */
function expectCorrectionsOwed({ state }: StoredVenue, witness: Witness) {
  const owed = openDuties(state).filter(({ kind, values }) => kind === 'correct-results' && !values.awaits)
  const untrue = state.records.days
    .onDates(FIRST_DAY, state.today)
    .flatMap((day) =>
      RESULTS_PARTS.filter((part) => uncorrected(state, day, part).length > 0).map((part) => `${day.date} ${part}`),
    )
  expect(
    owed
      .map(({ subject }) =>
        subject.replace(/^session (.*)|^(\S+) (\S+)$/, (_, own, part, date) => own ?? `${date} ${part}`),
      )
      .toSorted(),
  ).toEqual(untrue.toSorted())
  for (const [key, { turnovers }] of witness.published) {
    const [date, part] = key.split(' ')
    if (!untrue.includes(key)) expect(witness.turnovers(date!, part), `published ${key}`).toEqual(turnovers)
  }
}

function expectSameProtocol(first: Line[], again: Line[]) {
  const unmarked = (lines: Line[]) =>
    lines
      .filter(({ table }) => table !== ADDED && table !== 'Turnover as it now stands')
      .map((line) => textOf(line).replace(/\. Correction of \d.*/, ''))
  expect(unmarked(again)).toEqual(unmarked(first))
}

/** A line may differ only if a marked correction names its instrument, or the first print said that it could. */
function expectSameResults(first: Line[], again: Line[], hasLateFigures: boolean) {
  const said = first.map(textOf).join('\n')
  if (said.includes('Provisional')) return
  const isMark = (line: Line) => /^(Correction|Added after)/.test(line.table) || (line.cells.Added ?? '-') !== '-'
  const marks = again.filter(isMark).map(textOf).join('\n')
  const isExcused = (line: Line) => {
    const subject = instrumentIn(line) ?? line.cells.Date ?? line.cells.chart?.split(':')[0]
    if (subject === undefined)
      return /^(Settlement prices can|The results of .* not for the public)/.test(line.cells.text ?? '')
    return subject === 'Total' ? marks !== '' : marks.includes(subject)
  }
  // What came late for an earlier day moves the comparisons with it.
  const loose = [
    ...(said.includes('can still change') ? ['Settlement price'] : []),
    ...(hasLateFigures ? ['Change in price', 'Change in volume', 'points'] : []),
  ]
  const fixed = (lines: Line[]) =>
    lines
      .filter((line) => !isMark(line) && !isExcused(line) && !(hasLateFigures && line.cells.chart?.includes('by day')))
      .map((line) =>
        Object.entries(line.cells)
          .filter(([column]) => !loose.includes(column))
          .join(' | '),
      )
  expect(fixed(again)).toEqual(fixed(first))
}

/** A section may come or change only by a later publication, which it names; a TGe24 value only marked as added. */
function expectSamePage(first: Line[], again: Line[]) {
  const sections = (lines: Line[]) => {
    const figures = lines.filter(
      ({ cells }) => (cells.Added ?? '-') === '-' && (!cells.text || /^(Published|Corrected)/.test(cells.text)),
    )
    return Map.groupBy(figures, ({ section }) => section)
  }
  const unmarked = (lines: Line[] = []) => lines.map((line) => textOf(line).replace(/ \| -$/, ''))
  const later = sections(again)
  for (const [section, lines] of sections(first)) {
    const heading = later.get(section)?.[0]?.cells.text
    if (heading === lines[0]?.cells.text) expect(unmarked(later.get(section))).toEqual(unmarked(lines))
    else expect(heading, section).toMatch(/^Corrected/)
  }
}

describe('three weeks of incidents, slips and corrections', () => {
  const accepted = new Set<string>()
  const seen = new Set<string>()

  // Odd seeds run a live venue. Try others with PARKIET_WEEKS_SEEDS=3,4,5.
  test.for(SEEDS)(
    'COR-4 PUB-2: a past day’s papers agree with the journal, and read the same a week later (seed %i)',
    { timeout: 300_000 },
    async (seed) => {
      const mode = seed % 2 === 1 ? 'live' : 'rehearsal'
      const venue = venueOf([{ at: `${FIRST_DAY}T07:50`, cmd: 'venue.open', seed: String(seed), mode }, ...OPENING])
      const weeks = new Weeks(venue, new Dice(seed))
      const witness = new Witness()
      const firstPrints = new Map<string, Printed>()
      for (let day = 0; day < DAYS; day++) {
        const date = addDays(FIRST_DAY, day)
        weeks.playDay(date)
        witness.follow(venue)
        expectCorrectionsOwed(venue, witness)
        firstPrints.set(date, await printAll(venue, date))
        expectAgreement(venue, witness, date, firstPrints.get(date)!)

        const weekAgo = addDays(date, -7)
        const first = firstPrints.get(weekAgo)
        if (!first) continue
        const again = await printAll(venue, weekAgo)
        const hasLateFigures = witness.events.some(
          ({ event }) =>
            event.at > endOfDay(weekAgo) &&
            (event.type === 'trade' ? event.date < weekAgo : event.type === 'trade.cancelled'),
        )
        expectAgreement(venue, witness, weekAgo, again)
        expectSameProtocol(first.protocol, again.protocol)
        expectSameResults(first['session-results'], again['session-results'], hasLateFigures)
        expectSameResults(first['otc-results'], again['otc-results'], hasLateFigures)
        expectSamePage(first['public-results'], again['public-results'])
        for (const { table } of Object.values(again).flat()) seen.add(table.replace(/ of \d.*/, ''))
      }
      for (const name of weeks.accepted) accepted.add(name)
    },
  )

  test('the weeks held what they are meant to', () => {
    expect([...seen]).toEqual(
      expect.arrayContaining([
        ADDED,
        'Correction',
        'Corrections',
        'Suspensions',
        'Duties done late or not done',
        'Turnover as it now stands',
      ]),
    )
    const wanted = [
      'trading.extend',
      'trading.retract',
      'session.restore',
      'fax.join',
      'fax.void',
      'shortfall.void',
      'certificate.void',
      'waiver.void',
    ]
    expect(wanted.filter((name) => !accepted.has(name))).toEqual([])
  })
})
