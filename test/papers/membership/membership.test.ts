import { describe, expect, test } from 'vitest'
import { paperNamed } from '#main/papers/catalogue.ts'
import { compose, paramsOf } from '#main/papers/compose.ts'
import { MONTH, opening, order } from '#test/engine/venue.ts'
import { admission } from '#test/support/admission.ts'
import { AWKWARD_NAMES, strayRuns } from '#test/support/pdf.ts'
import { paperBytes, paperPdf, venueOf } from '#test/papers/venue.ts'

const member = 'NOWA'
const person = (name: string, digit: number) => ({
  name,
  role: `rola${digit}`,
  phone: `220${digit}`,
  mobile: `600${digit}`,
  email: `p${digit}@nowa.example`,
})
const DETAILS = {
  name: 'Żuraw S.A.',
  address: 'ul. Łąkowa 1, Łódź',
  phone: '221',
  fax: '222',
  email: 'biuro@nowa.example',
}
const PARTICULARS = {
  shortName: 'ŻURAW',
  website: 'nowa.example',
  vat: 'PL0001',
  regon: '000777',
  postalAddress: 'skr. 5',
}
const PEOPLE = {
  representatives: [{ name: 'Anna Próbna', role: 'prezeska' }],
  contactPersons: [person('Jan Umowny', 3)],
}
const BROKERS = [person('Ewa Wzorcowa', 4), person('Olaf Szkolny', 5)]
const terms = { instruments: [MONTH], minQuantity: 5, maxSpread: '1.00', presence: '75' }

const venue = venueOf([
  ...opening('2017-06-13T07:00'),
  { cmd: 'member.update', id: 'BETA', name: Object.values(AWKWARD_NAMES).join(' ') },
  { cmd: 'membership.apply', id: member, firm: 'foreign-without-branch', ...DETAILS },
  { cmd: 'member.describe', member, ...PARTICULARS, ...PEOPLE },
  { cmd: 'application.check', member, application: 'membership', items: ['fee'] },
  ...BROKERS.map((broker, index) => ({
    cmd: 'broker.add',
    member: 'ALFA',
    id: `m${index}`,
    ...broker,
    bond: 'employee',
    examPassed: true,
    knfLicence: `${index}`,
  })),
  { cmd: 'broker.supervise', member: 'ALFA', id: 'm1' },
  { cmd: 'admission.apply', member: 'ALFA', ownAccount: false, clientAccount: true, firstSession: '2017-06-19' },
  { cmd: 'marketmaker.appoint', member: 'GAMA', ...terms, decidedAt: '06:15' },
  { cmd: 'marketmaker.appoint', member: 'ALFA', ...terms },
  order('GAMA', 'buy', MONTH, 5, '159.50', { at: '09:30' }),
  order('GAMA', 'sell', MONTH, 5, '160.50'),
  { at: '2017-06-14T09:00', cmd: 'wait' },
])

async function tickedIn(request: { paper: string; member?: string }) {
  const paper = paperNamed(request.paper)
  const { blocks } = await compose(venue, paper, paramsOf(venue.state, paper, request))
  const boxes = blocks.flatMap((block) => (block.type === 'ticks' ? block.ticks : []))
  return boxes.filter(({ ticked }) => ticked).map(({ label }) => JSON.stringify(label))
}

describe.each(['en', 'pl'] as const)('in %s', (language) => {
  test('MEM-2: annex 1 carries all that is on the file', async () => {
    const { text } = await paperPdf(venue, { paper: 'membership-application', member }, language)
    const people = Object.values(PEOPLE).flat()
    for (const value of [DETAILS, PARTICULARS, ...people].flatMap(Object.values)) expect(text).toContain(value)
  })

  test('MEM-2 MEM-3: annex 2 lists the supervising broker apart, and first', async () => {
    const { text } = await paperPdf(venue, { paper: 'admission-application', member: 'ALFA' }, language)
    for (const value of BROKERS.flatMap(Object.values)) expect(text).toContain(value)
    expect(text).toMatch(/19\.06\.2017.*Olaf Szkolny.*(Brokers|Maklerzy giełdowi).*Ewa Wzorcowa/s)
  })
})

test.each(['membership-application', 'admission-application'])(
  '%s keeps an awkward name on the page',
  async (paper) => {
    expect(strayRuns(await paperPdf(venue, { paper, member: 'BETA' }, 'pl'))).toEqual([])
  },
)

test('MEM-2: only what was applied for and found in order is ticked, and nothing on a blank form', async () => {
  const containing = (...texts: string[]) => texts.map((text) => expect.stringContaining(text))
  expect(await tickedIn({ paper: 'membership-application', member })).toEqual(containing('A foreign', 'fee is paid'))
  expect(await tickedIn({ paper: 'admission-application', member: 'ALFA' })).toEqual(
    containing('change of scope', 'clients'),
  )
  expect(await tickedIn({ paper: 'membership-application', member: 'GAMA' })).toEqual([])
  for (const paper of ['membership-application', 'admission-application']) expect(await tickedIn({ paper })).toEqual([])
})

test('MM-1 COR-4: the report has each session’s share, and counts only closed ones against an agreement', async () => {
  const request = { paper: 'market-makers', date: '2017-06-13', to: '2017-06-14' }
  expect(
    String(await paperBytes(venue, request, 'csv'))
      .trim()
      .split(/\r?\n/)
      .slice(1),
  ).toEqual([
    expect.stringContaining(`2017-06-13,1,GAMA,GAMA,${MONTH},06:00:00,04:30:00,75.00,75.00,met`),
    expect.stringContaining(`2017-06-13,2,ALFA,ALFA,${MONTH},06:00:00,00:00:00,0.00,75.00,not met`),
    expect.stringContaining(`2017-06-14,1,GAMA,GAMA,${MONTH},01:00:00,00:00:00,0.00,75.00,short so far`),
    expect.stringContaining(`2017-06-14,2,ALFA,ALFA,${MONTH},01:00:00,00:00:00,0.00,75.00,short so far`),
  ])
  const { text } = await paperPdf(venue, { ...request, member: 'GAMA' }, 'pl')
  expect(text).toMatch(/GAMA\s+1\s+5\s+1,00\s+1\s+0/)
  expect(text).toMatch(/13\.06\.2017 06:15 \(wpisano 07:00\)/)
  expect(text).not.toContain('ALFA')
})

test('MEM-2 COR-4: an approved admission prints after a refused change, each with its own times and the other’s outcome', async () => {
  const application = { member: 'ALFA', application: 'admission', by: 'board' }
  const apply = { cmd: 'admission.apply', member: 'ALFA', ownAccount: true, firstSession: '2017-07-03' }
  const preparation = admission('ALFA', { ownAccount: true, clientAccount: false }).slice(0, -1)
  const kept = venueOf([
    ...opening('2017-06-13T10:30'),
    ...preparation.map((line) => ({ ...line, decidedAt: '08:00' })),
    { cmd: 'application.decide', ...application, approve: true, decidedAt: '09:15' },
    { ...apply, clientAccount: true },
    { cmd: 'application.decide', ...application, approve: false, reason: 'No licence' },
  ])
  const request = { paper: 'admission-application', member: 'ALFA' }
  const textOf = async (part?: string) => (await paperPdf(kept, { ...request, part })).text.replaceAll(/\s+/g, ' ')
  expect(await textOf('1')).toMatch(
    /19\.06\.2017.*Received 13\.06\.2017 08:00 \(entered 10:30\)\. Approved 13\.06\.2017 09:15 \(entered 10:30\).*no\. 2.*Refused/,
  )
  expect(await textOf()).toMatch(/03\.07\.2017.*Refused.*No licence.*no\. 1.*Approved/)
  await expect(textOf('3')).rejects.toThrow('no application no. “3”')
})

test.each([
  [{ mobile: '+44 7700 900001' }, undefined, ['', '+44 7700 900001']],
  [{}, '+48 600 000 009', ['', '+48 600 000 009']],
  [{ phone: '22 000 00 09', mobile: '600 000 009' }, '600000009', ['22 000 00 09', '600 000 009']],
])('MEM-3: form 3 prints no mobile number as a landline (%j, called on %s)', async (numbers, phone, printed) => {
  const broker = { member: 'ALFA', id: 'm' }
  const source = venueOf([
    ...opening('2017-06-13T10:30'),
    { cmd: 'broker.add', ...broker, ...numbers, name: 'Ewa', bond: 'employee', examPassed: true, knfLicence: '1' },
    { cmd: 'broker.supervise', ...broker, phone },
  ])
  const paper = paperNamed('admission-application')
  const { blocks } = await compose(source, paper, paramsOf(source.state, paper, { paper: paper.name, member: 'ALFA' }))
  const contacts = blocks
    .flatMap((block) => (block.type === 'fields' ? block.rows : []))
    .find((row) => row.length === 3)
  expect(contacts?.slice(0, 2).map(({ value }) => value)).toEqual(printed)
})
