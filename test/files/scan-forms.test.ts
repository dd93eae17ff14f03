import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { MagickFormat } from '@imagemagick/magick-wasm'
import { expect, test } from 'vitest'
import { startEngines } from '#main/files/scans/engines.ts'
import { findCode } from '#main/files/scans/find-code.ts'
import type { PageFile } from '#main/files/scans/page-file.ts'
import { openPdf } from '#main/files/scans/pdf-pages.ts'
import { readPages } from '#main/files/scans/read-pages.ts'
import type { Content } from '#main/papers/document.ts'
import { finish } from '#main/papers/finish.ts'
import { tprRequestForm } from '#main/papers/otc/additional-tpr.ts'
import { faxForm } from '#main/papers/otc/fax-form.ts'
import { render } from '#main/papers/render/render.ts'
import { requestForm } from '#main/papers/rif/cancellation-request.ts'
import { statementForm } from '#main/papers/rif/cancellation-statement.ts'
import { parseCode } from '#shared/forms/code.ts'
import { readPage } from '#shared/pictures/decode.ts'
import { paperBytes, venueOf } from '#test/papers/venue.ts'
import { parkiet } from '#test/support/cli.ts'
import { throughFax } from '#test/support/fax.ts'
import { fax, otcMonday } from '#test/support/otc-venue.ts'
import { tempFolder } from '#test/support/temp.ts'

const PAGES = Number(process.env.PARKIET_FAXES ?? 2)

const venue = venueOf([
  ...otcMonday(),
  { at: '12:00', cmd: 'outage.start', reason: 'Zerwane łącze', since: '10:05' },
  fax('F-1', 'notification', '10:10'),
  fax('F-1', 'confirmation', '10:20'),
  fax('F-2', 'notification', '10:30', { quantity: 1_000_000 }),
  { cmd: 'fax.void', id: 'F-2', form: 'notification', reason: 'Pomyłka' },
])

/** The four forms in turn, each with figures of its own, and what its code must say. */
function filled(number: number): [Content, object] {
  const { state } = venue
  const terms = {
    seller: 'ALFA',
    buyer: 'GAMA',
    instrument: 'PMEF_F',
    quantity: 1000 + 7919 * number,
    price: 120_000 + 37 * number,
  }
  const trades = Array.from({ length: 1 + (number % 13) }, (_, index) => 100 * number + index + 1)
  const signed = { instrument: 'F_TGe24_M-07-17', trades, signedBy: 'Żaneta Ćwik' }
  // Not `number % 4`, which in fax.sh sets the darkness.
  switch ((number + Math.floor(number / 4)) % 4) {
    case 0: {
      const said = { ...terms, form: 'confirmation', issuer: 'GAMA', account: `Klient ${number}` } as const
      return [faxForm(state, { ...said, receivedAt: state.now }), { paper: 'otc-fax', ...said }]
    }
    case 1: {
      const said = { ...terms, date: '2017-06-23' }
      return [tprRequestForm(state, said), { paper: 'tpr-request', ...said }]
    }
    case 2: {
      const said = { ...signed, order: `Z-${number}`, errors: ['price' as const] }
      return [
        requestForm(state, { ...said, applicant: 'ALFA' }),
        { paper: 'cancellation-request', member: 'ALFA', ...said },
      ]
    }
    default: {
      const said = { ...signed, member: 'BETA', consent: false }
      const reason = 'Pozycję już zamknięto. '.repeat(1 + (number % 3)).trim()
      return [
        statementForm(state, { ...said, refusalReason: reason }),
        { paper: 'cancellation-statement', ...said, reason },
      ]
    }
  }
}

async function codesIn(bytes: Uint8Array) {
  const news = await Array.fromAsync(readPages({ bytes, wanted: 'codes' }))
  return news.flatMap((page) => ('code' in page ? [page.code] : []))
}

test(
  `FAX-1 TPR-2 ERR-3 ERR-5 of ${PAGES} forms through a bad fax line 98% are read, and none wrongly`,
  { timeout: 60_000 * PAGES },
  async () => {
    const unread: number[] = []
    for (let number = 0; number < PAGES; number++) {
      const [content, said] = filled(number)
      const document = finish({ en: '', pl: '' }, content, { venue: 'Giełda', rehearsal: true, at: venue.state.now })
      const pdf = await render({ document, format: 'pdf', language: number % 3 === 0 ? 'en' : 'pl' })
      const codes = await codesIn(await throughFax(pdf, number))
      expect(codes).toHaveLength(1)
      if (codes[0]) expect(parseCode(codes[0])).toEqual({ ...said, rehearsal: true })
      else unread.push(number)
    }
    if (process.env.PARKIET_FAXES) console.log(`${PAGES - unread.length} of ${PAGES} read; unread: ${unread.join(' ')}`)
    expect(unread.length).toBeLessThanOrEqual(0.02 * PAGES)
  },
)

test('FAX-1 `parkiet read forms` prints each page’s command, and says that it is a rehearsal’s', async () => {
  const file = join(tempFolder(), 'forms.pdf')
  writeFileSync(file, await paperBytes(venue, { paper: 'otc-fax-form', id: 'F-1' }, 'pdf'))
  const { code, stdout, stderr } = await parkiet(['read', 'forms', file])
  const terms = {
    cmd: 'fax.record',
    seller: 'ALFA',
    buyer: 'BETA',
    instrument: 'PMEF_F',
    quantity: 2_000_000,
    price: '1250.00',
  }
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([
    { page: 1, form: 'notification', issuer: 'ALFA', ...terms },
    { page: 2, form: 'confirmation', issuer: 'BETA', ...terms },
  ])
  expect(stderr).toContain('Page 2 is a rehearsal’s form')
  expect(code).toBe(0)
})

test('a page that came sideways is set upright by its code', async () => {
  await startEngines()
  const page = (await openPdf(await paperBytes(venue, { paper: 'otc-fax-form', id: 'F-1' }, 'pdf')))(1)
  page.rotate(90)
  const bytes = page.write(MagickFormat.Jpeg, (data) => Buffer.from(data))
  const [, read] = await Array.fromAsync(readPages({ bytes, wanted: 'files' }))
  const { file } = read as { file: PageFile }
  expect(await findCode(page)).toMatchObject({ turns: 3 })
  expect(await findCode(readPage(file.bytes, file.mediaType, 1))).toMatchObject({ turns: 0 })
})

test.each([undefined, 'F-2'])('COR-1 a blank form and a voided one have no code: %s', async (id) => {
  expect((await codesIn(await paperBytes(venue, { paper: 'otc-fax-form', id }, 'pdf'))).filter(Boolean)).toEqual([])
})
