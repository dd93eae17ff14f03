import PostalMime from 'postal-mime'
import { expect, test } from 'vitest'
import { paperNamed } from '#main/papers/catalogue.ts'
import { makePaper } from '#main/papers/make.ts'
import { opening, order } from '#test/engine/venue.ts'
import { paperPdf, play, venueOf } from '../venue.ts'

const BOARD = { by: 'board', decider: 'Zofia Wzorcowa', ref: '7/2017' }
const report = (id: string) => ({ paper: 'incident-report', id })

test('HALT-5 HALT-8 LIVE-6: a suspension’s report has its timeline, deciders, deliveries, orders, fixing and late duty', async () => {
  const venue = venueOf([
    ...opening('2017-06-13T09:00'),
    { cmd: 'venue.describe', knfEmail: 'nadzor@knf.example' },
    { cmd: 'countersigning.set', active: true },
    { at: '10:00', cmd: 'log.write', kind: 'observation', text: 'Long before.' },
    order('ALFA', 'buy', 'PMOZE_A', 100, '25.00'),
    order('ALFA', 'buy', 'PMOZE_A', 50, '24.00', { id: 'gone' }),
    order('BETA', 'sell', 'PMOZE_A', 100, '25.00'),
    { at: '10:45', cmd: 'decision.ask', authority: 'board', text: 'Suspend the RPM?' },
    {
      at: '10:50',
      cmd: 'trading.suspend',
      id: 'Z',
      market: 'RPM',
      ground: 'technical',
      reason: 'Gateway',
      until: '11:20',
      answers: 1,
      ...BOARD,
    },
    { at: '10:51', cmd: 'notice.show', notice: 1, members: ['ALFA'] },
    { at: '10:52', cmd: 'notice.deliver', notice: 1, member: 'BETA', via: 'email' },
    { cmd: 'notice.deliver', notice: 1, to: 'knf', via: 'fax' },
    { cmd: 'notice.deliver', notice: 1, to: 'clearing', via: 'fax' },
    { cmd: 'order.cancel', member: 'ALFA', id: 'gone' },
    order('GAMA', 'buy', 'PMOZE_A', 1, '25.00', { expect: 'refused' }),
    { at: '11:05', cmd: 'notice.deliver', notice: 1, member: 'GAMA', via: 'telephone', deliveredAt: '11:02' },
    { cmd: 'log.write', kind: 'call', member: 'GAMA', text: 'Nobody answers.', happenedAt: '10:53' },
  ])
  expect((await paperPdf(venue, report('Z'))).text).toMatch(/still lasts.*PMOZE_A 11:00:00 not held/)
  play(venue, [
    { at: '12:30', cmd: 'trading.suspend', id: 'other', market: 'RPM', ground: 'technical', reason: 'Unrelated' },
    { at: '2017-06-20T09:00', cmd: 'decision.countersign', decision: 1, signedBy: 'Renata Zmyślona' },
    { cmd: 'incident.explain', kind: 'suspension', id: 'Z', rootCause: 'A first guess.', remedy: '' },
    { cmd: 'incident.explain', kind: 'suspension', id: 'Z', rootCause: 'A full disk.', remedy: 'An alarm.' },
  ])
  const { text } = await paperPdf(venue, report('suspension:Z'))
  expect(text).toMatch(/Lasted 30 min.*Cause A full disk\. Remedy An alarm\./)
  expect(text).toMatch(/Timeline.*10:45:00 Request 1.*10:53:00 Log entry 2.*11:20:00.*Who decided/)
  expect(text).toMatch(/Who decided.*Zofia Wzorcowa.*Renata Zmyślona/)
  expect(text).toMatch(
    /ALFA at a terminal 10:51:00 BETA e-mail 10:52:00 GAMA telephone 11:02:00 \(entered 11:05\) KNF fax 10:52:00/,
  )
  expect(text).toMatch(/PMOZE_A ALFA 2 1 0 0 PMOZE_A BETA 1 0 0 0 PMOZE_A GAMA 0 0 0 1 Total 3 1 0 1/)
  expect(text).toMatch(/Fixings affected.*PMOZE_A 11:00:00 11:\d\d:00 25\.00 100/)
  expect(text).toMatch(/Duties done late.*Deliver the notice.*10:55:00 11:02:00/)
  expect(text).not.toMatch(/Long before|Unrelated|first guess|still lasts/)
  const draft = await makePaper(venue, { request: report('Z'), format: 'eml', language: 'pl' })
  const mail = await PostalMime.parse(draft.bytes)
  expect(mail).toMatchObject({
    to: [{ address: 'nadzor@knf.example' }],
    attachments: [{ mimeType: 'application/pdf' }],
  })
  await expect(paperPdf(venue, report('outage:Z'))).rejects.toThrow(/no incident/)
})

test('LIVE-2 FAX-1: downtime lasts until trading resumes, and an outage lists its faxes', async () => {
  const deal = { instrument: 'PMEF_F', seller: 'BETA', buyer: 'ALFA', quantity: 2_000_000, price: '25.00' }
  const venue = venueOf([
    ...opening('2017-06-13T11:10', 'live'),
    { cmd: 'instrument.list', code: 'PMEF_F', rulebook: 'ee-2017' },
    order('ALFA', 'buy', 'PMOZE_A', 100, '25.00'),
    { at: '11:40', cmd: 'downtime.record', id: 'D', since: '11:15:00.900' },
    { at: '11:50', cmd: 'trading.resume', id: 'D-RPM' },
    { at: '11:55', cmd: 'trading.resume', id: 'D-RIF', ...BOARD, decidedAt: '11:54' },
    { at: '2017-06-14T12:00', cmd: 'outage.start', reason: 'No line' },
    { at: '12:10', cmd: 'fax.record', id: 'F-1', form: 'notification', issuer: 'BETA', receivedAt: '12:05', ...deal },
    { at: '12:30', cmd: 'outage.end' },
    { cmd: 'incident.explain', kind: 'suspension', id: 'D-RIF', rootCause: 'A power cut.', remedy: '' },
  ])
  const downtime = (await paperPdf(venue, report('D-RPM'))).text
  expect(downtime).toMatch(/Downtime D.*ran again from 13\.06\.2017 11:40.*Lasted 40 min.*A power cut\./)
  expect(downtime).toMatch(
    /Resumption D-RPM.*Resumption D-RIF.*Zofia Wzorcowa.*KNF not delivered.*PMOZE_A ALFA 1 0 0 0/,
  )
  expect(downtime).toMatch(/Timeline.*11:15:00 Parkiet/)
  const outage = (await paperPdf(venue, report('outage:1'))).text
  expect(outage).toMatch(
    /Lasted 30 min Reason given at the time No line.*Outage declared.*Deals reported by fax.*12:05:00 F-1/,
  )
  expect(outage).not.toContain('Orders affected')
  play(venue, [{ at: '15:30', cmd: 'otc.accept', trayEmpty: true }])
  expect((await paperPdf(venue, report('outage:1'))).text).toMatch(/F-1.*removed: never confirmed/)
})

test('HALT-8 COR-1: the report says what was taken back, and leaves out the withdrawal of an earlier announcement', async () => {
  const announce = (title: string) => ({ cmd: 'announcement.make', title, text: title })
  const venue = venueOf([
    ...opening('2017-06-13T11:10'),
    announce('Unrelated'),
    { cmd: 'notice.deliver', notice: 1, via: 'email' },
    {
      at: '11:15',
      cmd: 'trading.suspend',
      id: 'Z',
      market: 'RPM',
      ground: 'technical',
      reason: 'Gateway',
      until: '11:30',
    },
    { cmd: 'notice.deliver', notice: 2, member: 'BETA', via: 'email' },
    announce('Orders are lost'),
    { cmd: 'notice.deliver', notice: 3, via: 'email' },
    { at: '11:20', cmd: 'notice.undeliver', notice: 2, member: 'BETA', reason: 'It bounced' },
    { cmd: 'announcement.withdraw', notice: 1, reason: 'A slip' },
    { at: '2017-06-16T09:00', cmd: 'announcement.withdraw', notice: 3, reason: 'None was lost' },
  ])
  const { text } = await paperPdf(venue, report('Z'))
  expect(text).toMatch(/Timeline.*11:20:00.*It bounced.*None was lost.*Who decided.*Who was told: notice 5/)
  expect(text).not.toMatch(/Unrelated|notice 4/i)
})

test('HALT-8 COR-4: members who were told alike share a line, and what was typed late or reworded says so', async () => {
  const more = ['M1', 'M2', 'M3', 'M4']
  const venue = venueOf([
    ...opening('2017-06-14T11:10'),
    ...more.map((id) => ({ cmd: 'member.add', id })),
    { cmd: 'outage.start', reason: 'No line', since: '11:00' },
    { cmd: 'trading.suspend', id: 'Z', market: 'RPM', ground: 'technical', reason: 'Gateway' },
    { at: '11:12', cmd: 'notice.deliver', notice: 1, member: 'BETA', via: 'telephone' },
    { at: '11:14', cmd: 'notice.deliver', notice: 1, via: 'email' },
  ])
  const generalCopy = async () => (await paperPdf(venue, { paper: 'notice', id: '1' })).text
  expect(await generalCopy()).not.toContain('as things stand now')
  play(venue, [{ at: '11:30', cmd: 'trading.resume', id: 'Z' }])
  expect(await generalCopy()).toContain('as things stand now')
  const { text } = await paperPdf(venue, report('outage:1'))
  expect(text).toContain('BETA telephone 11:12:00 6 members: ALFA, GAMA, M1, M2, M3, M4 e-mail 11:14:00 KNF e-mail')
  expect(text).toMatch(/11:00:00 Outage 1.*\(entered 14\.06\.2017 11:10\)/)
})

test('the inspection file has the rules, and the report of each incident that reaches into its period', async () => {
  const suspend = { cmd: 'trading.suspend', market: 'RPM', ground: 'technical', reason: 'Gateway' }
  const venue = venueOf([
    ...opening('2017-06-16T09:00'),
    { ...suspend, id: 'before', until: '10:00' },
    { at: '23:00', ...suspend, id: 'overnight' },
    { at: '2017-06-18T09:00', ...suspend, id: 'after' },
  ])
  const entries = await paperNamed('inspection').archive!(venue, { date: '2017-06-17', to: '2017-06-17' }, 'en')
  expect(entries.map(({ path }) => path).filter((path) => /^papers\/[^/]+$/.test(path))).toEqual([
    'papers/rehearsal-rules-in-force_2017-06-17.pdf',
    expect.stringContaining('papers/rehearsal-incident-report_suspension-overnight'),
  ])
})
