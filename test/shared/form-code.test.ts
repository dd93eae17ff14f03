import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseCode, writeCode, type FormCode } from '#shared/forms/code.ts'
import { commandOf } from '#shared/forms/command.ts'
import { fittingCode } from '#shared/forms/symbol.ts'

const FAX = 'PARKIET1|F|L|notification|ALFA|ALFA|BETA|PMEF_F|2000000|1250.00'

test.each([
  [
    FAX,
    {
      cmd: 'fax.record',
      form: 'notification',
      issuer: 'ALFA',
      seller: 'ALFA',
      buyer: 'BETA',
      instrument: 'PMEF_F',
      quantity: 2_000_000,
      price: '1250.00',
    },
  ],
  [
    'PARKIET1|T|R|BETA|ALFA|PMOZE_A|50000|14.50|2017-06-23||K-2',
    { cmd: 'tpr.request', seller: 'ALFA', quantity: 50_000, price: '14.50', date: '2017-06-23', sellAccount: 'K-2' },
  ],
  [
    'PARKIET1|R|L|ALFA|o%7C1|F|price,side|4,5|Żaneta Ćwik',
    {
      cmd: 'cancellation.request',
      member: 'ALFA',
      order: 'o|1',
      error: ['price', 'side'],
      trades: [4, 5],
      signedBy: 'Żaneta Ćwik',
    },
  ],
  ['PARKIET1|W|L|ALFA|o-1|F|4|Jan Próbny', { cmd: 'cancellation.withdraw', signedBy: 'Jan Próbny' }],
  ['PARKIET1|S|L|BETA|F|4', { cmd: 'cancellation.statement', member: 'BETA' }],
  [
    'PARKIET1|S|L|BETA|F|4|false||Za późno',
    { cmd: 'cancellation.statement', member: 'BETA', consent: false, reason: 'Za późno' },
  ],
])('a form that was printed with %s keeps its meaning', (text, command) => {
  const code = parseCode(text)!
  expect(commandOf(code)).toEqual(command)
  expect(code.rehearsal).toBe(text[11] === 'R')
  expect(writeCode(code)).toBe(text)
})

test.each([
  ['PARKIET1', 'PARKIET2'],
  ['|F|', '|X|'],
  ['|L|', '||'],
  ['notification', 'constructor'],
  ['|BETA|', '||'],
  ['2000000', '2e6'],
  ['2000000', '0'],
  ['2000000', '10000000001'],
  ['1250.00', '-1'],
  ['1250.00', '1250.001'],
  ['|1250.00', ''],
])('NUM-4 a code with %s changed to “%s” is not read', (sound, wrong) => {
  expect(parseCode(FAX.replace(sound, wrong))).toBeNull()
})

test('any text comes back as it was written', async () => {
  const text = fc.string({ unit: fc.constantFrom('|', '%', '25', '7C', ',', 'ż', ' ', '\n'), minLength: 1 })
  await fc.assert(
    fc.property(text, text, (seller, account) => {
      const code = { ...parseCode(FAX)!, seller, account }
      expect(parseCode(writeCode(code))).toEqual(code)
    }),
    { seed: 1 },
  )
})

test('a long reason is left to the paper, and a list of trades is never cut short', () => {
  const statement: FormCode = {
    paper: 'cancellation-statement',
    rehearsal: false,
    member: 'BETA',
    instrument: 'F',
    trades: [4],
    consent: false,
  }
  expect(parseCode(fittingCode({ ...statement, reason: 'Nie. '.repeat(41) })!)).toEqual(statement)
  expect(fittingCode({ ...statement, trades: Array.from({ length: 60 }, (_, index) => 1000 + index) })).toBeNull()
})
