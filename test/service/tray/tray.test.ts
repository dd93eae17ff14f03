import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { FolderReader } from '#main/service/tray/folder-watch.ts'
import { batchAfter, NO_ENTRIES } from '#main/store/copies/mirror-batch.ts'
import { writeCode } from '#shared/forms/code.ts'
import { pileIn } from '#main/service/tray/lines.ts'
import { receivedOn } from '#main/service/tray/received.ts'
import { isOtherPaper } from '#shared/tray/fit.ts'
import { pagesOfPile, PILE_DAY } from '#test/support/fax-pile.ts'
import { openLive } from '#test/support/live.ts'
import { fax, otcMonday, venueAfter } from '#test/support/otc-venue.ts'
import { tempFolder } from '#test/support/temp.ts'

const hashOf = (number: number) => String(number).padStart(64, '0')

function added(file: number, ...readings: (string | undefined)[]) {
  const facts = { mediaType: 'image/tiff', bytes: 9 }
  const contents = readings.map((reading, at) => ({ ...facts, sha256: hashOf(file * 100 + at), page: at + 1, reading }))
  return {
    cmd: 'tray.add',
    ...facts,
    sha256: hashOf(file),
    name: 'f.tif',
    pages: contents.length,
    source: 'desk',
    contents,
  }
}

const TERMS = { issuer: 'ALFA', seller: 'ALFA', buyer: 'BETA', instrument: 'PMEF_F', quantity: 5, price: 100 }
const coded = (rehearsal: boolean) => writeCode({ paper: 'otc-fax', form: 'notification', ...TERMS, rehearsal })
const withPages = (form: { id?: unknown }, sheets: number[]) => ({
  cmd: 'batch',
  commands: [form, { cmd: 'tray.record', sheets, thing: 'deal', id: form.id, part: 'notification' }],
})

test('LIVE-4 COR-1: a page leaves the tray only with its record, once, and the acceptance names what is left', () => {
  const outage = { at: '11:00', cmd: 'outage.start', reason: 'down', since: '09:40' }
  const { state, attempt, refusalOf } = venueAfter(
    ...otcMonday('live'),
    outage,
    added(1, undefined, undefined, undefined),
  )
  const waiting = () => pileIn(state).waiting.map(({ number }) => number)
  expect(refusalOf(added(1, undefined))).toBe('tray-file-twice')
  expect(refusalOf(withPages(fax('F-1', 'notification', '09:35'), [1]))).toBe('fax-no-outage')
  expect(waiting()).toEqual([1, 2, 3])

  expect(refusalOf(withPages(fax('F-1', 'notification', '10:00'), [1, 2]))).toBeNull()
  expect(refusalOf(withPages(fax('F-2', 'notification', '10:01'), [2]))).toBe('tray-page-gone')
  expect(state.records.deals.count).toBe(1)
  expect(refusalOf({ cmd: 'tray.set-aside', sheets: [3], ground: 'other' })).toBe('tray-needs-reason')
  expect(refusalOf({ cmd: 'tray.put-back', sheets: [3], reason: 'slip' })).toBe('tray-page-waits')
  expect(pileIn(state)).toMatchObject({ waiting: [{ number: 3 }], total: 3 })

  attempt({ cmd: 'tray.set-aside', sheets: [3], ground: 'cover' })
  attempt(added(2, undefined))
  expect(pileIn(state)).toMatchObject({ waiting: [{ number: 4 }], total: 1 })
  attempt(fax('F-3', 'notification', '09:50', { quantity: 2_500_000 }))
  expect(receivedOn(state, state.today)).toMatchObject({
    forms: [
      { place: { id: 'F-3' }, pages: [] },
      { place: { id: 'F-1' }, pages: [{ page: 1 }, { page: 2 }] },
    ],
    setAside: [{ number: 3 }],
  })

  attempt({ cmd: 'tray.put-back', sheets: [3], reason: 'slip' })
  const { events } = attempt({ at: '13:31', cmd: 'otc.accept', trayEmpty: true })
  expect(events.find(({ type }) => type === 'acceptance.ran')).toMatchObject({ inTray: [3, 4] })
  attempt({ at: '2017-06-21T09:00', cmd: 'wait' })
  expect(waiting()).toEqual([3, 4])
})

test.each([
  ['live', [null, 'rehearsal', 'unsound', null, null]],
  ['rehearsal', [null, null, 'unsound', null, null]],
] as const)('which codes a %s venue refuses, and none records anything', (mode, refused) => {
  const readings = [coded(false), coded(true), coded(false).replace('|5|', '|-5|'), 'https://example.com', coded(false)]
  const { state } = venueAfter(...otcMonday(mode), added(1, ...readings))
  const { waiting } = pileIn(state)
  expect(waiting.map((line) => line.refused)).toEqual(refused)
  expect(waiting.map(({ code }) => code !== null)).toEqual([true, mode === 'rehearsal', false, false, true])
  expect(waiting.map(({ repeats }) => repeats)).toEqual([null, null, null, null, 1])
  expect(state.records.deals.count).toBe(0)
})

test('a watched folder: an unfinished file waits, one that grows gives only its new page, and a restart loses and repeats nothing', async () => {
  const live = await openLive('2017-06-19 09:00', PILE_DAY)
  const path = tempFolder()
  const read = () => {
    const reader = new FolderReader(live.venue, { path, since: 0, dismissed: {} })
    onTestFinished(() => reader.stop())
    return reader
  }
  let reader = read()
  const look = async (times: number) => {
    for (let time = 0; time < times; time++) await reader.look()
    return pileIn(live.venue.state).waiting.map(({ page, code }) => `${page} ${code?.paper}`)
  }
  const [two, three] = [await pagesOfPile([2, 3]), await pagesOfPile([2, 3, 4])]
  const file = join(path, 'fax 001.TIF')
  writeFileSync(join(path, 'fax.log'), 'no fax')
  writeFileSync(file, two.subarray(0, two.length / 3))
  expect(await look(2)).toEqual([])
  expect(reader.status.unread).toEqual([])
  await look(2)
  expect(reader.status.unread).toMatchObject([
    { name: 'fax 001.TIF', cause: { finished: { en: expect.stringContaining('damaged') } } },
  ])

  reader.dismiss('fax 001.TIF')
  await look(1)
  expect(reader.status.unread).toEqual([])

  writeFileSync(file, two)
  expect(await look(1)).toEqual([])
  expect(await look(1)).toEqual(['1 otc-fax', '2 otc-fax'])
  writeFileSync(file, three)
  expect(await look(2)).toEqual(['1 otc-fax', '2 otc-fax', '3 otc-fax'])
  reader.stop()
  await live.stop()
  await live.start()
  reader = read()
  expect(await look(4)).toHaveLength(3)
  expect(reader.status).toEqual({ path, problem: null, unread: [] })
  expect(readdirSync(path)).toHaveLength(2)

  const mirrored = batchAfter(live.venue, NO_ENTRIES, Infinity).scans
  expect(mirrored).toHaveLength(5)
  expect(three.equals(mirrored.at(-1)!)).toBe(true)

  rmSync(path, { recursive: true })
  await look(1)
  expect(reader.status.problem?.finished.en).toContain('cannot be read')
  expect(existsSync(path)).toBe(false)
})

test('a page that is picked for another form, or another member’s, is told by its code', () => {
  const code = { paper: 'otc-fax', form: 'notification', ...TERMS, rehearsal: false } as const
  const own = {
    cmd: 'fax.record',
    id: 'F-1',
    form: 'notification',
    ...TERMS,
    price: '1.05',
    receivedAt: '10:00',
  } as const
  expect(isOtherPaper(code, own)).toBe(false)
  expect(isOtherPaper(code, { cmd: 'batch', commands: [own] })).toBe(false)
  expect(isOtherPaper(code, { ...own, issuer: 'GAMA' })).toBe(true)
  expect(isOtherPaper(code, { ...own, form: 'confirmation' })).toBe(true)
  expect(isOtherPaper(code, { cmd: 'batch', commands: [{ cmd: 'cancellation.withdraw', id: 'B-1' }] })).toBe(true)
})
