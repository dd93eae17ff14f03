import { expect, test } from 'vitest'
import { paperNamed } from '#main/papers/catalogue.ts'
import { composeBlank } from '#main/papers/compose.ts'
import { render } from '#main/papers/render/render.ts'
import { paperPdf, venueOf } from '#test/papers/venue.ts'
import { readPdf } from '#test/support/pdf.ts'
import {
  APPLICANT,
  CASE,
  errorTrade,
  JULY,
  notified,
  order,
  PARTIES,
  request,
  statement,
} from '#test/support/rif-scenarios.ts'

const cancelled = venueOf([
  ...errorTrade(),
  { at: '10:02', cmd: 'cancellation.return', member: APPLICANT.id, reason: 'Brak podpisu' },
  request({ at: '10:04' }),
  { at: '10:05', cmd: 'cancellation.notify', id: CASE, via: 'email' },
  statement('BETA', { at: '10:08', signedBy: 'Barbara Wzorcowa' }),
  statement('GAMA', { consent: false, reason: 'Omyłkowo odczytana odmowa' }),
  { cmd: 'statement.correct', id: CASE, member: 'GAMA', consent: true, reason: 'Źle odczytany faks' },
  statement('DELTA', { at: '10:09', consent: false, reason: 'Kurs był {rynkowy} <b>' }),
  {
    at: '10:12',
    cmd: 'cancellation.decide',
    id: CASE,
    cancel: true,
    by: 'board',
    decider: 'A. Wzorcowy',
    ref: '14/2017',
  },
])

test.each([
  [
    'cancellation-request',
    [
      'wycofanie wniosku',
      'Nazwa członka',
      'Makler nadzorujący',
      'Wolumen',
      'Limit ceny',
      'Rodzaj zlecenia',
      'Kod instrumentu',
      'Numer zlecenia',
      'Numery transakcji',
      'Czas złożenia',
      'bezzwrotna',
      'Podpis',
    ],
  ],
  [
    'cancellation-statement',
    [
      'Nazwa członka',
      'Makler składający',
      'Kod instrumentu',
      'Numery transakcji',
      'Czas złożenia',
      'nie wyrażamy zgody',
      'Uzasadnienie',
      'Podpis',
    ],
  ],
])('ERR-3 ERR-5: a blank %s is one page with every field of its annex', async (name, labels) => {
  const document = composeBlank(paperNamed(name), null)
  const { text, pages } = await readPdf(await render({ document, format: 'pdf', language: 'pl' }))
  expect(pages).toHaveLength(1)
  expect(labels.filter((label) => !text.includes(label))).toEqual([])
})

test('ERR-1 ERR-3: annex 3 is filled from the case, and again for its withdrawal', async () => {
  const withdrawn = venueOf([
    ...notified(),
    { at: '10:07', cmd: 'cancellation.withdraw', id: CASE, signedBy: 'Z. Zastępca' },
  ])
  const asked = { paper: 'cancellation-request', id: CASE }
  const { text } = await paperPdf(withdrawn, asked)
  for (const value of [
    APPLICANT.name,
    APPLICANT.broker,
    '164.50',
    JULY,
    `6 (${APPLICANT.order})`,
    '2, 3, 4',
    '13.06.2017 10:04',
  ])
    expect(text).toContain(value)
  expect((await paperPdf(withdrawn, { ...asked, part: 'withdrawal' })).text).toMatch(/Z\. Zastępca.*13\.06\.2017 10:07/)
  await expect(paperPdf(cancelled, { ...asked, part: 'withdrawal' })).rejects.toThrow('Only a withdrawn request')
})

test('ERR-4 ERR-5 ERR-7: a party’s papers hold its own trades, and a stranger gets none', async () => {
  const of = (paper: string, member: string) =>
    paperPdf(cancelled, { paper: `cancellation-${paper}`, id: CASE, member })
  const notification = await of('notification', 'GAMA')
  expect(notification.pages).toHaveLength(2)
  expect(notification.pages[0]).toMatch(/13\.06\.2017 10:20.*your trades no\. 3\..*sell 163\.00 6/)
  expect(notification.text).not.toContain('162.00')
  expect((await of('statement', 'DELTA')).text).toContain('Kurs był {rynkowy} <b>')
  expect((await of('decision', 'BETA')).text).toContain('cancelled in the system at 13.06.2017 10:12')
  await expect(of('notification', APPLICANT.id)).rejects.toThrow('It has one for: BETA, GAMA, DELTA')
})

test('COR-1 ERR-6: the case file has the return, both versions of a slip, the consent and every form', async () => {
  const { text, pages } = await paperPdf(cancelled, { paper: 'cancellation-case', id: CASE })
  expect(text).toMatch(
    /3 of 4; needed: 3.*38 of 40; needed: 36.*Brak podpisu.*Omyłkowo odczytana odmowa.*Źle odczytany faks/,
  )
  expect(text).toContain('the Board (A. Wzorcowy, 14/2017)')
  const forms = pages.slice(-4)
  for (const [index, name] of [APPLICANT.name, ...Object.values(PARTIES)].entries())
    expect(forms[index]).toContain(name)
})

test('LIVE-7: the file of a late case owns up to our settlement method', async () => {
  const late = venueOf([...errorTrade(), request({ at: '10:16' })])
  expect((await paperPdf(late, { paper: 'cancellation-case', id: CASE })).text).toMatch(
    /reported too late.*assumption \(CLR-3\)/,
  )
})

test('ERR-1 COR-3 COR-4 HALT-9: papers show the order as it traded, a decision’s own time, a voided listing and an alert’s orders', async () => {
  const venue = venueOf([
    ...errorTrade().slice(0, -1),
    { at: '10:00', ...order(APPLICANT.id, APPLICANT.order, 'buy', 47, '164.50') },
    { cmd: 'order.modify', member: APPLICANT.id, id: APPLICANT.order, price: '154.00', quantity: 1 },
    request({ at: '10:04' }),
    { at: '10:30', cmd: 'cancellation.decide', id: CASE, cancel: false, by: 'board', decidedAt: '10:10' },
    ...['first', 'second'].map((id) => order('BETA', id, 'buy', 1, '175.00')),
    { cmd: 'instrument.list', code: 'PMOZE-BIO', rulebook: 'oze' },
    { cmd: 'instrument.void', instrument: 'PMOZE-BIO', reason: 'A slip' },
  ])
  const textOf = async (asked) => (await paperPdf(venue, asked)).text
  const annex = await textOf({ paper: 'cancellation-request', id: CASE })
  expect(annex).toMatch(/\b47\b.*164\.50/)
  expect(annex).not.toContain('154.00')
  expect(await textOf({ paper: 'cancellation-decision', id: CASE, member: APPLICANT.id })).toMatch(
    /Decision taken 13.06.2017 10:10 \(entered 10:30\).*refused at 13.06.2017 10:10/,
  )
  expect(await textOf({ paper: 'cancellation-case', id: CASE })).toContain('10:10 (entered 10:30)')
  const protocol = await textOf({ paper: 'protocol', date: '2017-06-13' })
  expect(protocol).toContain('The listing of PMOZE-BIO is voided')
  expect(protocol).toMatch(/Order “first” of BETA.*Order “second” of BETA/)
})
