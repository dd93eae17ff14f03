import readExcelFile from 'read-excel-file/node'
import { expect, test } from 'vitest'
import { paperNamed } from '#main/papers/catalogue.ts'
import type { PaperRequest } from '#shared/api/papers.ts'
import { MONTH } from '#test/engine/venue.ts'
import { strayRuns } from '#test/support/pdf.ts'
import { QUARTER, SETTLED_MONTH } from '#test/support/settled-month.ts'
import { paperBytes, paperPdf, venueOf } from '#test/papers/venue.ts'

const [TRADED, SETTLED] = ['2017-06-29', '2017-08-05']
const venue = venueOf(SETTLED_MONTH)
const STATEMENT = { paper: 'member-statement', member: 'ALFA', date: TRADED, to: SETTLED }

/** The rows under each sheet's headings. */
async function sheetsOf(request: PaperRequest) {
  const sheets = await readExcelFile(await paperBytes(venue, request, 'xlsx'))
  return Object.fromEntries(sheets.map(({ sheet, data }) => [sheet.replace(/^rehearsal /i, ''), data.slice(1)]))
}

test('MEM-4 PUB-2: a statement adds trades up by account, and never names the other side’s', async () => {
  const sheets = await sheetsOf(STATEMENT)
  expect(sheets['Totals by account']?.map(([account, code, bought, value]) => [account, code, bought, value])).toEqual([
    ['K-1', 'PMOZE_A', 3000, 75],
    ['K-1', MONTH, 2, 239_568],
    ['WL', 'PMOZE_A', 1000, 26],
    ['WL', MONTH, 1, 119_040],
    ['WL', QUARTER, 1, 357_696],
    ['Total', null, null, 716_405],
  ])
  expect(JSON.stringify(sheets)).not.toMatch(/TAJNE|BETA/)
})

test('MEM-4: the order events name the account of each side of an execution', async () => {
  const [rows = []] = Object.values(await sheetsOf({ paper: 'order-events', date: TRADED }))
  const executions = rows.filter((row) => row[2] === 'executed').map((row) => row.slice(3, 7))
  expect(new Set(executions.map(([member, , , account]) => JSON.stringify([member, account])))).toEqual(
    new Set(['["ALFA","K-1"]', '["ALFA","WL"]', '["BETA","TAJNE"]']),
  )
})

test('MEM-4 CLR-2: the hand-over nets each account', async () => {
  const sheets = await sheetsOf({ paper: 'hand-over', date: TRADED, part: 'RPM' })
  const [, rows] = Object.entries(sheets).find(([name]) => name.startsWith('Net movements by')) ?? []
  expect(rows?.slice(0, -1).map((row) => row.slice(1))).toEqual([
    ['ALFA', 'K-1', 'PMOZE_A', 3000, -75],
    ['ALFA', 'WL', 'PMOZE_A', 1000, -26],
    ['BETA', 'TAJNE', 'PMOZE_A', -4000, 101],
  ])
})

test('CLR-4: a final settlement is on the statements and the hand-over of its day, even one without a session', async () => {
  expect((await sheetsOf(STATEMENT))['Final settlements']?.[0]?.slice(1)).toEqual([MONTH, 158, 3, -5952])
  expect(await sheetsOf({ ...STATEMENT, to: '2017-08-04' })).not.toHaveProperty('Final settlements')
  const handOver = { paper: 'hand-over', date: SETTLED }
  expect((await sheetsOf(handOver))['Final settlements']?.slice(0, -1)).toEqual([
    ['ALFA', 'ALFA', MONTH, 158, 3, -5952],
    ['BETA', 'BETA', MONTH, 158, -3, 5952],
  ])
  expect(await sheetsOf({ ...handOver, part: 'RPM' })).not.toHaveProperty('Final settlements')
  for (const request of [STATEMENT, handOver]) {
    const pdf = await paperPdf(venue, request, 'pl')
    expect(pdf.text).toMatch(/Rozliczenia ostateczne.*5\s952,00.*CLR-4/s)
    expect(strayRuns(pdf)).toEqual([])
  }
  const copiesOf = (name: string) => paperNamed(name).daily?.copies(venue.state, SETTLED)
  expect(copiesOf('member-statement')).toEqual([{ member: 'ALFA' }, { member: 'BETA' }])
  expect(copiesOf('hand-over')).toEqual([{ part: 'RIF' }])
})

test('COV-2 COV-3 CLR-4: a statement’s XLSX has its PDF’s balances', async () => {
  const sheets = await sheetsOf(STATEMENT)
  const [at, ...money] = sheets.Money?.[0] ?? []
  expect(money).toEqual([999_899, 999_899])
  // A sheet's time is a fraction of a day, which reads back to within a millisecond.
  expect(Number(at)).toBeCloseTo(Date.parse('2017-08-05T10:00Z'), -1)
  expect(sheets.Rights).toEqual([['PMOZE_A', 1_004_000, 1004, 'MWh', 0, 1_004_000]])
  expect(sheets['Positions in futures']).toEqual([[QUARTER, 1, 162]])
  expect((await paperPdf(venue, STATEMENT)).text).toMatch(/999\s899\.00.*1\s004\s000.*Passed to the.*162\.00/s)
})

test('CLR-1 COR-4: the hand-over file credits the chair only with a hand-over that the chair made', async () => {
  const { text } = await paperPdf(venue, { paper: 'hand-over', date: TRADED })
  expect(text).toMatch(/RPM handed over\s+by itself.*RIF handed over\s+29\.06\.2017 14:20, the chair/s)
  expect((await paperPdf(venue, { paper: 'hand-over', date: SETTLED })).text).toContain('none is due')
})
