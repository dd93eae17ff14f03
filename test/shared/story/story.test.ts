import { describe, expect, it } from 'vitest'
import type { VenueEvent } from '#shared/events/index.ts'
import { tellCommand, tellDuty, tellEvent, tellNotice, unitsOf } from '#shared/story/index.ts'
import { percentage } from '#shared/story/phrases.ts'
import { m } from '#shared/text/message.ts'
import { sentence, translate } from '#shared/text/translate.ts'
import { opening, testVenue } from '#test/engine/venue.ts'
import { at, date, NOTICE_FACTS, order, RARE_EVENTS, stamp } from './samples.ts'

const unitOf = unitsOf([
  { code: 'PMEF_F', unit: 'toe' },
  { code: 'M-07-17', unit: 'contract' },
])
const plain = ({ finished }) => [finished.en, finished.pl].map((text) => text.replaceAll('\u00a0', ' '))
const told = (event: VenueEvent) => plain(tellEvent(event, unitOf))

function expectFinished(sentence) {
  const [en, pl] = plain(sentence)
  expect(en).not.toBe(pl)
  expect(`${en} ${pl}`).not.toMatch(/[{}]|undefined|null|NaN|\[object| {2}|\.\.|\d{13}|\d{4}-\d\d-\d\d/)
}

describe('events', () => {
  it.each(RARE_EVENTS)('$type is a finished sentence in both languages', (event) => {
    expectFinished(tellEvent(event, unitOf))
  })

  it('give each quantity in the unit of its instrument', () => {
    expect(told({ type: 'order.activated', ...order, instrument: 'PMEF_F', quantity: 1502 })).toEqual([
      'ALFA activates order b1: buy 1 502 rights (1.502 toe) of PMEF_F at 25.40.',
      'ALFA aktywuje zlecenie b1: kupno PMEF_F, 1 502 prawa (1,502 toe) po 25,40.',
    ])
    expect(told({ type: 'order.activated', ...order, instrument: 'M-07-17', quantity: 5 })[1]).toContain('5 kontraktów')
  })

  it('say who decided and why, and leave users’ words as they were typed', () => {
    const reason = "{member} <b>it's</b> #1"
    const decision = { ...stamp, by: 'board', decider: 'A. Przykładowa', ref: '12/17', reason } as const
    expect(told({ type: 'member.blocked', at, member: 'ALFA', stamp: decision })[0]).toBe(
      `ALFA is blocked. Reason: “${reason}”. Decided by the Board (A. Przykładowa). Ref. 12/17.`,
    )
  })

  it('AUC-5: never give the seed away', () => {
    expect(told({ type: 'venue.opened', at, seed: 'secret', name: 'Giełda', mode: 'live' })).toEqual([
      'The live venue “Giełda” opens.',
      'Rusza giełda rzeczywista „Giełda”.',
    ])
  })

  it('MEM-2: do not call an applicant a member', () => {
    const events = testVenue(opening('2017-06-13T09:00')).run({ cmd: 'membership.apply', id: 'NOWA' })
    expect(told(events[0]!)[0]).toBe('NOWA is entered as an applicant.')
  })

  it('print a percentage without idle zeros', () => {
    expect([5, 150, 300, 1000, 10_000].map((width) => percentage(width).finished.pl)).toEqual([
      '0,05%',
      '1,5%',
      '3%',
      '10%',
      '100%',
    ])
  })
})

describe('notices', () => {
  it.each(NOTICE_FACTS)('$kind has a subject and a body', (facts) => {
    const { subject, body } = tellNotice({ facts, rule: 'HALT-1', market: 'RPM' })
    expectFinished(subject)
    expectFinished(body)
  })

  it('ERR-4: keep the chair’s words about an error trade from members', () => {
    const facts = {
      kind: 'suspension',
      market: 'RIF',
      instruments: ['M-07-17'] as string[],
      ground: 'error-trade',
      by: 'board',
      since: at,
      until: at,
      lapses: true,
      reason: 'ALFA mistyped',
    } as const
    const notice = { facts, rule: 'HALT-1', market: 'RIF' } as const
    for (const reader of [undefined, { to: 'members', trades: [] as number[] } as const]) {
      expect(JSON.stringify(tellNotice(notice, reader))).not.toContain('ALFA')
    }
    expect(tellNotice(notice, { to: 'knf', trades: [] }).body.finished.pl).toContain('ALFA mistyped')
  })

  it('PUB-3: give a delay that ends by itself its end', () => {
    const facts = { kind: 'publication-delayed', market: 'RIF', reason: 'x', until: at } as const
    const { body } = tellNotice({ facts, rule: 'PUB-3', market: 'RIF' })
    expect(body.finished.en).toContain('market data until 13.06.2017 11:00.')
  })

  it('ERR-4: give a party its own trades and the deadline', () => {
    const facts = { kind: 'case-notification', instrument: 'M-07-17', deadline: at } as const
    const { body } = tellNotice({ facts, rule: 'ERR-4', market: 'RIF' }, { to: 'member', trades: [7, 9] })
    expect(body.finished.en).toMatch(/M-07-17.*no\. 7, 9\..*by 13\.06\.2017 11:00.*§44–46/s)
  })
})

it('a command is told whatever its shape', () => {
  expect(plain(tellCommand({ cmd: 'order.place', member: 'ALFA', id: 'b1', instrument: {} }))).toEqual([
    'Placing an order (ALFA, b1)',
    'Złożenie zlecenia (ALFA, b1)',
  ])
  expect(plain(tellCommand({ cmd: 'toString' }))[0]).toBe('An unknown command (toString)')
  expect(plain(tellCommand(null))[0]).toBe('An unknown command')
  expect(plain(tellCommand({ cmd: 'order.cancel', id: 'x'.repeat(9999) }))[0]?.length).toBeLessThan(200)
})

it('a duty has a title and a line', () => {
  const handOver = tellDuty({ kind: 'hand-over', subject: `RPM ${date}`, values: { market: 'RPM', date: { date } } })
  expect(plain(handOver.title)).toEqual(['Hand the RPM over to clearing', 'Przekaż RPM do rozliczenia'])
  expect(handOver.line.finished.en).toContain('13.06.2017')
  const title = (values: object) =>
    tellDuty({ kind: 'deliver-notice', subject: '1', values: { kind: 'suspension', recipients: 2, ...values } }).title
  expect(title({}).finished.pl).toBe('Doręcz powiadomienie: zawieszenie obrotu')
  expect(title({ which: 'RIF' }).finished.pl).toBe('Doręcz powiadomienie: zawieszenie obrotu (RIF)')
})

it('alternatives are listed with one “or”', () => {
  const who = { anyOf: ['authority.chair', 'authority.board', 'authority.clearing'] } as const
  expect(plain(sentence(m('{who}', '{who}'), { who }))).toEqual([
    'the chair, the Board or the clearing house',
    'przewodniczący sesji, Zarząd Giełdy lub Izba Rozliczeniowa',
  ])
})

it('a name that ends in a full stop keeps one, at a sentence’s end too', () => {
  const told = sentence(m('Silent: {name}. Ring them.', '{name} milczy; dzwoń do {name}.'), { name: 'Eta Huta S.A.' })
  expect(told.finished.en).toBe('Silent: Eta Huta S.A. Ring them.')
  expect(told.finished.pl).toMatch(/^Eta Huta S\.A\. milczy/)
})

it('HALT-2, HALT-9: an alert’s duty says what it is about', () => {
  const title = (member: string, instrument: string) =>
    plain(tellDuty({ kind: 'review-alert', subject: '1', values: { member, instrument } }).title)
  expect(title('ALFA', 'PMEF')).toEqual(['Review alert 1: ALFA, PMEF', 'Oceń alert 1: ALFA, PMEF'])
  expect(title('', '')).toEqual(['Review alert 1: chained suspensions', 'Oceń alert 1: łańcuch zawieszeń'])
})

it('a line never breaks between an amount and its currency', () => {
  const price = m('At {price} PLN/MWh', 'Po {price} zł/MWh')
  expect([translate('en', price, { price: '25' }), translate('pl', price, { price: '25' })]).toEqual([
    'At 25\u00a0PLN/MWh',
    'Po 25\u00a0zł/MWh',
  ])
})
