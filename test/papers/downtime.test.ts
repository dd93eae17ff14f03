import { expect, test } from 'vitest'
import { tellNotice } from '#shared/story/notices.ts'
import { translate } from '#shared/text/translate.ts'
import { opening } from '#test/engine/venue.ts'
import { paperPdf, play, venueOf } from './venue.ts'

test('LIVE-2 HALT-1: the suspension after downtime is put down to nobody’s decision, and the chair’s own to the chair', async () => {
  const venue = venueOf([
    ...opening('2017-06-13T11:10', 'live'),
    { at: '11:40', cmd: 'downtime.record', id: 'D', since: '11:15' },
  ])
  function told(id: string, language: 'en' | 'pl') {
    const notice = venue.state.records.notices.onDates('2017-06-13').find(({ subject }) => subject.id === id)!
    return translate(language, tellNotice(notice).body)
  }
  expect(told('D-RPM', 'en')).toContain(', automatically, because the exchange’s system had stopped. Ground')
  play(venue, [
    { at: '11:50', cmd: 'trading.resume', id: 'D-RPM' },
    { at: '12:00', cmd: 'trading.suspend', id: 'S', market: 'RPM', ground: 'technical', reason: 'No line' },
  ])
  expect(told('D-RPM', 'pl')).toMatch(/był zawieszony .*11:50\. Zawieszenie nastąpiło samoczynnie, wskutek przerwy/)
  expect(told('S', 'en')).toContain(', by decision of the chair. Ground')
  expect(told('S', 'pl')).toContain('. Decyzja: przewodniczący sesji. Podstawa')

  const { text } = await paperPdf(venue, { paper: 'protocol', date: '2017-06-13' })
  expect(text.match(/\(LIVE-2\) automatic, after downtime/g)).toHaveLength(2)
})
