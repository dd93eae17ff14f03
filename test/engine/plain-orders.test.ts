import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { readPlainOrder } from '#shared/commands/plain-orders.ts'
import { readCommand } from '#shared/commands/read.ts'

const named = { member: 'ALFA', id: 'o1' }
const PLACING = { cmd: 'order.place', ...named, instrument: 'PMOZE_A', side: 'buy', quantity: 5, price: '25.40' }
const PLAIN = [
  PLACING,
  { ...PLACING, at: '11:05', side: 'sell', validity: 'fak' },
  { cmd: 'order.modify', ...named, quantity: 5, price: '25.4' },
  { cmd: 'order.modify', ...named, at: '11:05', price: '25' },
  { cmd: 'order.cancel', ...named },
]

const FIELDS = [...Object.keys(PLACING), 'at', 'validity', 'until', 'account', 'local', 'by', 'decidedAt', 'quantiti']
// oxfmt-ignore
const VALUES = [
  undefined, null, true, [], {}, '', ' ', 'x', 'buy', 'sell', 'day', 'board', 'order.cancel', 'order.modify',
  -1, 0, 1, 1.5, 25.4, 1e10, 1e10 + 1, '0', '0.00', '0.01', '1.', '.5', '1.234', '-1', '1e3', '100000.00', '100000.01',
]

test('NUM-1, NUM-4: the short cut for plain orders takes only what the schemas do, and reads it alike', async () => {
  for (const order of PLAIN) expect(readPlainOrder(order)).toEqual(readCommand(order))

  const change = fc.tuple(fc.constantFrom(...FIELDS), fc.constantFrom(...VALUES))
  await fc.assert(
    fc.property(fc.constantFrom(...PLAIN), fc.array(change, { minLength: 1, maxLength: 2 }), (order, changes) => {
      const input = JSON.parse(JSON.stringify({ ...order, ...Object.fromEntries(changes) }))
      const bySchema = readCommand(input)
      expect(readPlainOrder(input) ?? bySchema).toEqual(bySchema)
    }),
    { numRuns: 20_000 },
  )
})
