import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import readExcelFile from 'read-excel-file/node'
import { describe, expect, test } from 'vitest'
import { column, paragraph, signatures, table } from '#main/papers/blocks.ts'
import { render } from '#main/papers/render/render.ts'
import { tellRefusal, tellScenarioRefusal } from '#shared/refusals/index.ts'
import { MONTH, opening, order, testVenue } from '#test/engine/venue.ts'
import { documentOf } from '#test/papers/specimen.ts'
import { parkiet } from '#test/support/cli.ts'
import { openLive } from '#test/support/live.ts'
import { readPdf, strayRuns } from '#test/support/pdf.ts'
import { tempFolder } from '#test/support/temp.ts'

const refusalOf = (line, mode?) => testVenue(opening('2017-06-13T11:30', mode)).attempt(line).refusal!
const plain = (text: string) => text.replaceAll('\u00a0', ' ')
const suspend = { cmd: 'trading.suspend', id: 'Z', market: 'RPM', ground: 'technical', reason: 'A fault' }

describe('a command’s limits', () => {
  test.each([
    ['a reason', (size) => ({ ...suspend, reason: 'x'.repeat(size) }), 10_000],
    ['a note', (size) => ({ ...suspend, note: 'x'.repeat(size) }), 10_000],
    ['an id', (size) => ({ ...suspend, id: 'x'.repeat(size) }), 200],
    ['a plain order’s id', (size) => order('ALFA', 'buy', MONTH, 1, '160.00', { id: 'x'.repeat(size) }), 200],
    ['a list', (size) => ({ ...suspend, market: undefined, instruments: Array(size).fill('PMOZE_A') }), 10_000],
    ['a batch', (size) => ({ cmd: 'batch', commands: Array.from({ length: size }, () => ({ cmd: 'wait' })) }), 50_000],
  ])('%s is taken up to its limit, and past it is refused with both figures', (_, lineOf, most) => {
    expect(refusalOf(lineOf(most))).toBeNull()
    expect(refusalOf(lineOf(most + 1))).toMatchObject({ code: 'invalid', values: { most, length: most + 1 } })
  })

  test('one too large to journal, or nested without end, is a bad request and leaves no entry', async () => {
    const live = await openLive('2017-06-13T11:30')
    const chair = await live.signedIn('chair')
    const head = live.venue.journal.head()
    await expect(live.venue.submit({ command: { ...suspend, reason: 'x'.repeat(17e6) } })).rejects.toThrow('16 MB')
    const nested = JSON.parse(`${'['.repeat(40)}${']'.repeat(40)}`)
    await expect(chair.request('command', { command: { ...suspend, expect: nested } })).rejects.toThrow('32 levels')
    expect(live.venue.journal.head()).toEqual(head)
  })

  test('a file of one endless line is refused for its size', async () => {
    const path = join(tempFolder(), 'endless.csv')
    writeFileSync(path, Buffer.alloc(51e6, 'x'))
    expect((await parkiet(['read', 'limits', path])).stderr).toContain('larger than 50 MB')
    expect((await parkiet(['run', path])).stderr).toContain('line 1 is longer than the limit of 64 KiB')
  })
})

describe('a refusal calls a field as the desk does, and by its key only for a scenario’s author', () => {
  test.each([
    [{ ...suspend, reason: 'x'.repeat(20_000) }, 'Pole „uzasadnienie” mieści najwyżej 10 000 znaków', 'reason'],
    [order('ALFA', 'buy', MONTH, 0, '160.00'), 'w polu „ilość” podano 0', 'quantity'],
    [order('ALFA', 'buy', MONTH, 1, '160.00', { stop: { when: 'last>=' } }), '„warunek aktywacji: cena”', 'stop.price'],
    [{ cmd: 'orders.cancel', reason: 'Robot' }, 'Podaj „członek”, „instrument” albo', 'member'],
  ])('%#', (line, polish, key) => {
    const refusal = refusalOf(line)
    expect(plain(tellRefusal(refusal).finished.pl)).toContain(polish)
    expect(tellScenarioRefusal(refusal).finished.pl).toContain(`„${key}”`)
  })
})

describe('a text from before the limits', () => {
  test.each([
    ['one word', 'q'.repeat(20_000)],
    ['prose', 'qqqqq '.repeat(2000)],
    ['short lines', 'q\n'.repeat(200)],
  ])('as %s prints whole in every kind of block', async (_, text) => {
    const blocks = [
      paragraph(text),
      signatures({ label: 'Chair' }),
      { type: 'facts', facts: [['Reason', text]] },
      { type: 'fields', rows: [[{ label: 'Reason', value: text }]] },
      table([text, 'a', 'b', 'c', 'd', 'e', text], [column('No.', () => 1), column('Reason', (row) => row)]),
    ]
    const pdf = await readPdf(await render({ document: documentOf({ blocks }), format: 'pdf', language: 'pl' }))
    expect(pdf.text.split('q').length - 1).toBe(5 * (text.split('q').length - 1))
    expect(strayRuns(pdf)).toEqual([])
  })

  test('is cut, with a mark, to what a spreadsheet’s cell can hold', async () => {
    const document = documentOf({ blocks: [table(['q'.repeat(40_000)], [column('Reason', (row) => row)])] })
    const [sheet] = await readExcelFile(Buffer.from(await render({ document, format: 'xlsx', language: 'en' })))
    expect(sheet!.data.flat()).toContain(`${'q'.repeat(32_766)}…`)
  })
})
