import { strFromU8, unzipSync } from 'fflate'
import readExcelFile from 'read-excel-file/node'
import { expect, test } from 'vitest'
import type { PaperRequest } from '#shared/api/papers.ts'
import { MONTH, opening, order } from '#test/engine/venue.ts'
import { paperBytes, venueOf } from './venue.ts'

const DATE = '2017-06-13'
const publish = { cmd: 'results.publish', publication: 'session', market: 'RIF' }
const venue = venueOf([
  ...opening(`${DATE}T10:00`),
  order('ALFA', 'buy', MONTH, 3, '160.50'),
  order('BETA', 'sell', MONTH, 3, '160.50'),
  { cmd: 'session.cancel', market: 'RPM', date: '2017-06-20', by: 'board', reason: 'Works' },
  { cmd: 'index.record', date: DATE, value: '171.00' },
  { at: '14:02', ...publish },
  { at: '14:14', cmd: 'index.correct', date: DATE, value: '177.00', reason: 'misread' },
  { cmd: 'settlement.set', instrument: MONTH, price: '160.80', reason: 'thin trading' },
  { ...publish, correction: true },
])

async function rowsOf(request: PaperRequest, title: string) {
  const sheets = await readExcelFile(await paperBytes(venue, request, 'xlsx'))
  return sheets.find(({ sheet }) => sheet.includes(title))?.data.slice(1)
}

test('PUB-2 PUB-3: the results’ workbook has the corrections that their PDF has', async () => {
  const results = { paper: 'session-results', date: DATE }
  expect(await rowsOf(results, 'Correction of')).toContainEqual([MONTH, 'settlement price', 160.5, 160.8])
  expect((await rowsOf(results, 'Corrections of'))?.map((row) => row[1])).toEqual([171])
  expect((await rowsOf(results, 'TGe24 index'))?.map((row) => row[1])).toEqual([177])
})

test('HALT-6: the calendar’s workbook says why a session was cancelled', async () => {
  const rows = await rowsOf({ paper: 'calendar', date: '2017-01-01' }, 'Changed sessions')
  expect(rows?.map((row) => row.slice(0, 4))).toEqual([[new Date('2017-06-20'), 'RPM', 'session cancelled', 'Works']])
})

// A reader that cuts off what it should round makes 09:59:59.999 of it, so the cell itself is looked at.
test('10:00 is the very number that a spreadsheet stores for it', async () => {
  const bytes = await paperBytes(venue, { paper: 'trades', date: DATE }, 'xlsx')
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']!)).toContain(`<v>${42_899 + 10 / 24}</v>`)
})
