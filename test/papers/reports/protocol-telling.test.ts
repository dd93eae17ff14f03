import { expect, test } from 'vitest'
import { opening } from '#test/engine/venue.ts'
import { paperPdf, play, venueOf } from '../venue.ts'

test('HALT-8 COR-4: the protocol has the log, the chair’s own words, and how each member was told', async () => {
  const venue = venueOf([
    ...opening('2017-06-13T10:00'),
    { cmd: 'trading.suspend', id: 'z', market: 'RPM', ground: 'technical', reason: 'a fault', until: '10:30' },
    { cmd: 'notice.append', notice: 1, text: 'Back soon.' },
    { at: '10:01', cmd: 'notice.show', notice: 1, members: ['ALFA'] },
    { at: '10:03', cmd: 'notice.deliver', notice: 1, member: 'BETA', via: 'email' },
    { at: '10:10', cmd: 'log.write', kind: 'call', member: 'GAMA', text: 'Nobody answers.', happenedAt: '10:04' },
    { cmd: 'notice.deliver', notice: 1, member: 'GAMA', via: 'email' },
    { cmd: 'notice.undeliver', notice: 1, member: 'GAMA', reason: 'bounced' },
    { cmd: 'log.write', kind: 'observation', text: 'Wrong day.' },
    { cmd: 'log.void', entry: 2, reason: 'a slip' },
    { cmd: 'announcement.make', title: 'News', text: 'We are on it.' },
    { at: '2017-06-14T08:00', cmd: 'wait' },
  ])
  play(venue, [{ cmd: 'notice.deliver', notice: 1, member: 'GAMA', via: 'telephone' }])
  const { text } = await paperPdf(venue, { paper: 'protocol', date: '2017-06-13' })
  expect(text).toMatch(
    /The chair’s log.*10:04:00 \(entered 10:10\) call, GAMA Nobody answers\..*Wrong day\. Struck out: “a slip”/,
  )
  expect(text).toMatch(/Corrections.*Notice 1 did not arrive \(GAMA\), and is owed again\. Reason: “bounced”/)
  expect(text).toMatch(/ALFA: 10:01:00, trading system BETA: 10:03:00, e-mail GAMA: not delivered/)
  expect(text).toMatch(
    /own words.*Back soon\..*We are on it\..*Added after the day.*GAMA, 14\.06\.2017 08:00.*telephone/,
  )
})

test('MEM-3: an import’s like events are one line, while a few, and those typed singly, are each told', async () => {
  const broker = (id: string) => ({
    cmd: 'broker.add',
    member: 'ALFA',
    id,
    name: `Makler ${id}`,
    bond: 'employee',
    examPassed: true,
    knfLicence: id,
  })
  const supervise = { cmd: 'broker.supervise', member: 'ALFA', id: 'A', phone: '22 1' }
  const venue = venueOf([
    ...opening('2017-06-13T10:00'),
    { cmd: 'batch', ref: 'brokers.csv', commands: [...['A', 'B', 'C', 'D'].map(broker), supervise] },
    ...['E', 'F', 'G', 'H'].map(broker),
  ])
  const { text } = await paperPdf(venue, { paper: 'protocol', date: '2017-06-13' })
  const entry = venue.journal.head().seq - 4
  expect(text).toContain(`Brokers added: 4. Source: brokers.csv. Each is in journal entry ${entry}.`)
  expect(text.match(/Makler \w(?= becomes a broker)/g)).toEqual(['Makler E', 'Makler F', 'Makler G', 'Makler H'])
  expect(text).toContain('Makler A, tel. 22 1, becomes the supervising broker')
})
