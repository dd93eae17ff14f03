import { expect, it } from 'vitest'
import { parkiet } from '#test/support/cli.ts'

const order = { cmd: 'order.place', instrument: 'PMEF_F', quantity: 1500, price: '1200.00' }
const SCENARIO = [
  { at: '2017-06-13T10:00', cmd: 'venue.open', seed: 's' },
  { cmd: 'member.add', id: 'ALFA', name: 'Alfa\n10:00:00  forged\u001b[2J' },
  { cmd: 'member.add', id: 'BETA' },
  { cmd: 'instrument.list', code: 'PMEF_F', rulebook: 'ee-2017' },
  { ...order, member: 'ALFA', id: 'b0', side: 'buy' },
  { cmd: 'clearing.limit', member: 'ALFA', amount: '5000' },
  { cmd: 'clearing.holding', member: 'BETA', instrument: 'PMEF_F', quantity: 1500 },
  { ...order, member: 'ALFA', id: 'b1', side: 'buy' },
  { ...order, member: 'BETA', id: 's1', side: 'sell' },
  { cmd: 'show.book', instrument: 'PMEF_F' },
  { at: '13:45', cmd: 'show.account', member: 'ALFA', instrument: 'PMEF_F' },
  { cmd: 'show.duties' },
]

async function story(language: string) {
  const input = SCENARIO.map((command) => JSON.stringify(command)).join('\n')
  const { code, stdout, stderr } = await parkiet(['run', '-', '--lang', language], { input })
  expect([code, stderr]).toEqual([0, ''])
  return stdout.split('\n').map((line) => line.replaceAll(/\s+/g, ' ').trim())
}

it('PUB-1: run tells the story, the refusals with their §, and the results', async () => {
  const [en, pl] = await Promise.all([story('en'), story('pl')])
  expect(en).toEqual(
    expect.arrayContaining([
      '13.06.2017',
      expect.stringMatching(/^10:00:00 Alfa 10:00:00 forged \[2J \(ALFA\) becomes a member/),
      expect.stringMatching(/^10:00:00 REFUSED, line 5: Placing an order \(ALFA, b0, PMEF_F\)\..* \[COV-2, §26\]$/),
      'sell 1 200.00 1 500 1.5 toe 1',
      '11:00:00 Trade 1 (fixing): ALFA buys 1 500 rights (1.5 toe) of PMEF_F from BETA at 1 200.00, worth 1 800.00 PLN.',
      'available: 3 200.00',
      'free: 1 500 rights (1.5 toe)',
      'Hand the RPM over to clearing [CLR-1], 13.06.2017 16:00',
      'PMEF_F session 1 200.00 1 200.00 1 200.00 1.5 toe 1 800.00 1',
      'Commands: 12, of which refused: 1. Trades: 1.',
    ]),
  )
  expect(pl).toContain('PMEF_F sesyjny 1 200,00 1 200,00 1 200,00 1,5 toe 1 800,00 1')
})

it('FAX-2: run --json prints a time among a duty’s values like any other', async () => {
  const lines = [SCENARIO[0], { cmd: 'outage.start', reason: 'link down' }, { cmd: 'show.duties' }]
  const { stdout } = await parkiet(['run', '-', '--json'], {
    input: lines.map((line) => JSON.stringify(line)).join('\n'),
  })
  expect(JSON.parse(stdout.trim().split('\n')[2]!).result.duties).toContainEqual(
    expect.objectContaining({ kind: 'end-outage', values: { since: { dateTime: '2017-06-13T10:00:00.000+02:00' } } }),
  )
})
