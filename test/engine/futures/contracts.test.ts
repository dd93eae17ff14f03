import { expect, test } from 'vitest'
import { bandAround, isInside, widthToReach } from '#main/engine/futures/bands.ts'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import { bandsOf } from '#main/service/contracts/bands.ts'
import { contractFile, contractLines, seriesOf } from '#main/service/contracts/contracts.ts'
import { printGrosze } from '#shared/money.ts'
import { datesBetween } from '#shared/time.ts'
import { testVenue } from '#test/engine/venue.ts'
import { contract } from '#test/support/scenarios.ts'
import { JULY, opening, order } from '#test/support/rif-scenarios.ts'

const trade = (price: string, instrument = JULY) => [
  order('BETA', `s${price}`, 'sell', 2, price, { instrument }),
  order('GAMA', `b${price}`, 'buy', 2, price, { instrument }),
]

test('BAND-3: the width to reach a price is the narrowest that holds it', () => {
  for (const reference of [1, 333, 16_000, 16_001, 9_999_999]) {
    for (const price of [reference + 1, Math.ceil(reference * 0.91), Math.ceil(reference * 1.0437)]) {
      const width = widthToReach(reference, price)
      expect(isInside(bandAround(reference, width), price)).toBe(true)
      if (width > 0) expect(isInside(bandAround(reference, width - 1), price)).toBe(false)
    }
  }
})

test.each(['reference', 'width'] as const)(
  'BAL-3 BAL-5 AUC-5: the proposed %s ends balancing, even where a draw decides',
  (field) => {
    const venue = testVenue([
      ...opening(),
      order('BETA', 's', 'sell', 5, '166.00'),
      order('GAMA', 'b', 'buy', 5, '175.00'),
    ])
    const { proposal, auction } = bandsOf(venue.state, instrumentOf(venue.state, JULY))
    expect(venue.refused({ cmd: 'balancing.end', instrument: JULY })).toBe('outside-band')
    const events = venue.run({ cmd: 'balancing.end', instrument: JULY, [field]: printGrosze(proposal![field]) })
    expect(events.filter(({ type }) => type === 'trade')).toMatchObject([{ price: auction!.price, quantity: 5 }])
  },
)

test('INS-1: each series is continued with the market’s codes', () => {
  const { state } = testVenue([...opening('2017-11-14'), contract('any code', 'month', '2017-12-01', '170.00')])
  expect(seriesOf(state, 'month')).toMatchObject({ next: 'F_TGe24_M-01-18', isDue: true, latest: { price: 17_000 } })
  expect(
    seriesOf(state, 'month')
      .unlisted.slice(0, 2)
      .map(({ code }) => code),
  ).toEqual(['F_TGe24_M-11-17', 'F_TGe24_M-01-18'])
  expect(seriesOf(state, 'quarter')).toMatchObject({ next: 'F_TGe24_Q-01-18', isDue: false, latest: null })
  expect(seriesOf(state, 'year').next).toBe('F_TGe24_Y-00-18')
})

test('CLR-4: a quarter passes to the clearing house at its last daily price', () => {
  const QUARTER = 'F_TGe24_Q-03-17'
  const venue = testVenue([...opening('2017-06-30'), contract(QUARTER, 'quarter', '2017-07-01', '160.00')])
  venue.run(...trade('161.00', QUARTER), ...trade('163.00', QUARTER), { at: '2017-07-03T09:00', cmd: 'wait' })
  expect(contractLines(venue.state).at(-1)).toMatchObject({
    code: QUARTER,
    stage: 'passed',
    price: 16_200,
    openInterest: 4,
  })
  expect(venue.refused({ cmd: 'contract.settle', instrument: QUARTER })).toBe('not-allowed')
})

test('CLR-4 COR-1: a month is settled once, after its last day, on all its values, which then stand', () => {
  const venue = testVenue([...opening('2017-07-31'), ...trade('161.00')])
  const settle = { cmd: 'contract.settle', instrument: JULY }
  const [first, ...others] = datesBetween('2017-07-01', '2017-07-31').map((date) => ({
    cmd: 'index.record',
    date,
    value: '158.00',
  }))
  venue.run(...others)
  expect(venue.refused(settle)).toBe('too-early')
  expect(venue.refused({ ...settle, at: '2017-08-01T09:00' })).toBe('wrong-state')
  expect(venue.duties('record-index')).toMatchObject([{ subject: '2017-07-01' }])

  venue.run({ ...first, value: '158.16' })
  expect(venue.duties('settle-contract')).toHaveLength(1)
  venue.run(settle)
  // The mean, 158.005…, rounds up; (158.01 − 161.00) × 744 × 2
  expect(contractFile(venue.state, instrumentOf(venue.state, JULY)).positions).toEqual([
    { member: 'BETA', contracts: -2, money: '4449.12' },
    { member: 'GAMA', contracts: 2, money: '-4449.12' },
  ])
  expect(venue.refused(settle)).not.toBeNull()
  expect(venue.refused({ ...first, cmd: 'index.correct', reason: 'Mistyped' })).toBe('too-late')
})
