import { hash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { strFromU8, unzipSync } from 'fflate'
import PostalMime from 'postal-mime'
import { describe, expect, test } from 'vitest'
import { printPaper, type PrintOptions } from '#main/hosts/cli/print.ts'
import { openTerminal } from '#main/hosts/cli/terminal.ts'
import { safePart } from '#main/papers/file-names.ts'
import { makePaper } from '#main/papers/make.ts'
import type { PaperRequest } from '#shared/api/papers.ts'
import { Problem } from '#shared/problem.ts'
import { parkiet } from '#test/support/cli.ts'
import { AWKWARD_NAMES, readPdf } from '#test/support/pdf.ts'
import { tempFolder } from '#test/support/temp.ts'
import { FUTURE, order, twoDays } from './scenarios.ts'
import { paperPdf, play, venueOf } from './venue.ts'

const ODD_ID = '../<b>x</b>\n=1+1'
const venue = venueOf([
  ...twoDays([AWKWARD_NAMES.formula, 'Beta\r\nX-Stray: <b>x</b>', 'Gamma Obrót']).slice(0, -1),
  { cmd: 'member.add', id: ODD_ID },
  order(ODD_ID, 'x', FUTURE, 'buy', 1, '160.00'),
  order('ALFA', 'x', FUTURE, 'sell', 1, '160.00'),
  { at: '14:10', cmd: 'wait' },
])

describe('e-mail drafts', () => {
  const draft = async (request: PaperRequest) => {
    const file = await makePaper(venue, { request, format: 'eml', language: 'pl' })
    return PostalMime.parse(file.bytes)
  }

  test('HALT-8: a notice to all members is unsent, hides their addresses, and carries its PDF', async () => {
    const mail = await draft({ paper: 'notice', id: '1', part: 'members' })
    expect(mail.headers).toContainEqual(expect.objectContaining({ key: 'x-unsent', value: '1' }))
    expect(mail.subject).toBe('[PRÓBA] RPM: zawieszenie obrotu (już nie obowiązuje)')
    expect(mail.to?.map(({ address }) => address)).toEqual(['sesja@gielda.example'])
    expect(mail.bcc?.map(({ address }) => address)).toEqual(
      ['alfa', 'beta', 'gamma'].map((name) => `${name}@member.example`),
    )
    expect(mail.text).toMatch(/był zawieszony.*Awaria łącza/)
    const pdf = await readPdf(new Uint8Array(mail.attachments[0]!.content as ArrayBuffer))
    expect(pdf.text).toMatch(
      /kopia treści doręczonej.*przestało obowiązywać.*Adresat członkowie giełdy.*PMEF_F jest zawieszony od 13.06.2017 11:20.*§47a/,
    )
  })

  test('a name with a line break stays text in the header', async () => {
    const mail = await draft({ paper: 'member-statement', member: 'BETA' })
    expect(mail.subject).toContain('Beta X-Stray: <b>x</b>')
    expect(mail.headers.map(({ key }) => key)).not.toContain('x-stray')
    expect(mail.to?.map(({ address }) => address)).toEqual(['beta@member.example'])
  })

  test('ERR-4: no copy of a case’s notices for another member gives the applicant away', async () => {
    const notices = venue.state.records.notices.onDates('2017-06-13').filter(({ subject }) => subject.thing === 'case')
    expect(notices.length).toBeGreaterThan(2)
    for (const { number, recipients } of notices) {
      for (const part of [undefined, recipients[0]!.member === null ? 'members' : 'member:BETA']) {
        const { text } = await paperPdf(venue, { paper: 'notice', id: String(number), part })
        expect(text).toContain(FUTURE)
        expect(text).not.toMatch(/gamma|R-301|E-1/i)
      }
    }
  })
})

test('a user’s text becomes a plain file name, and different texts different names', () => {
  const texts = ['=1+1', '1-1', '<b>x</b>', 'a\nb', 'a/b', '..', 'W'.repeat(200), 'W'.repeat(201), 'ŻUBR']
  const parts = texts.map(safePart)
  expect(parts.filter((part) => !/^[\p{L}\d][\p{L}\d_-]{0,49}$/u.test(part))).toEqual([])
  expect(new Set(parts).size).toBe(texts.length)
  expect(parts.at(-1)).toBe('ŻUBR')
  expect(safePart('7.1')).toBe('7.1')
})

test('the inspection file can be checked as its cover sheet says', async () => {
  const own = venueOf(twoDays().filter(({ cmd }) => !/^(?:order|cancellation)\./.test(cmd)))
  const scan = Buffer.from('a scan')
  const sha256 = own.attachments.put(scan)
  play(own, [
    {
      cmd: 'scan.attach',
      thing: 'shortfall',
      id: 'N-1',
      sha256,
      name: 'Wniosek: 1.pdf',
      mediaType: 'application/pdf',
      bytes: 6,
      pages: 1,
    },
  ])
  const { bytes } = await makePaper(own, { request: { paper: 'inspection' }, format: 'zip', language: 'en' })
  const { SHA256SUMS: sums, ...files } = unzipSync(bytes)
  const paths = Object.keys(files)
  expect(strFromU8(sums!)).toBe(paths.map((path) => `${hash('sha256', files[path]!)}  ${path}\n`).join(''))
  expect(paths).toContain('papers/2017-06-13/rehearsal-protocol_2017-06-13.pdf')
  expect(Buffer.from(files[paths.find((path) => path.startsWith('scans/1_Wniosek-1'))!]!)).toEqual(scan)

  const { packed, text } = await readPdf(files['rehearsal-inspection_2017-06-13.pdf']!)
  let previous = /firstofthem([0-9a-f]{64})/.exec(packed)?.[1]
  for (const line of strFromU8(files['journal.jsonl']!).trimEnd().split('\n')) {
    const { seq, at, sender, requestId, engine, command, events, refusal } = JSON.parse(line)
    const header = JSON.stringify([seq, at, sender, requestId, engine])
    previous = hash('sha256', [previous, header, command, events, refusal ?? ''].join('\n'))
  }
  expect(previous).toBe(own.journal.head().hash)
  expect(text).toContain(`last hash ${previous}`)
})

describe('parkiet print', () => {
  test('lists the papers, and prints from a venue that is open elsewhere', async () => {
    const cwd = tempFolder()
    const args = ['--db', venue.path, '--id', 'ALFA', '--date', '12.06.2017', '--out', 'a.CSV', '--lang', 'pl']
    const [list, printed] = await Promise.all([
      parkiet(['print', '--list']),
      parkiet(['print', 'member-statement', ...args], { cwd }),
    ])
    const names = list.stdout.split('\n').map((line) => line.split(' ')[0])
    expect(names).toEqual(expect.arrayContaining(['session-results', 'trades']))
    expect(printed).toMatchObject({ code: 0, stdout: '' })
    expect(readFileSync(join(cwd, 'a.CSV'), 'utf8')).toContain(
      'PMOZE_A;TPR;kupno;D-1;;200000;200,000;MWh;67,49;13498,00',
    )
  })

  test.each([
    ['nothing', { out: 'a.pdf' }, 'no paper “nothing”'],
    ['trades', {}, 'with --out'],
    ['trades', { out: 'a.doc' }, 'end it with .pdf, .xlsx, .csv'],
    ['trades', { out: 'a.pdf', db: undefined }, 'name its file with --db'],
    ['trades', { out: 'a.pdf', date: '2017-02-30' }, 'not “2017-02-30”'],
    ['protocol', { out: 'a.pdf', member: 'ALFA' }, 'does not take --member'],
    ['cancellation-statement', { out: 'a.pdf', id: 'none' }, 'needs a choice: Member (--member)'],
    ['protocol', { out: 'a.csv' }, 'comes as PDF, not as CSV'],
    ['trades', { out: 'no/such/a.csv' }, 'its folder does not exist'],
  ])('%s with %j says what is wrong and writes nothing', async (name, options: PrintOptions, cause) => {
    const folder = tempFolder()
    const out = options.out && join(folder, options.out)
    const printing = printPaper(name, { db: venue.path, ...options, out }, openTerminal('en'))
    await expect(printing).rejects.toThrow(cause)
    await expect(printing).rejects.toBeInstanceOf(Problem)
    expect(readdirSync(folder)).toEqual([])
  })
})
