import * as fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { inspectScan } from '#main/files/scans/inspect.ts'
import { COMMAND_SCHEMAS } from '#shared/commands/index.ts'
import { printGrosze } from '#shared/money.ts'
import { Problem } from '#shared/problem.ts'
import { fixture, read, workbookParts, zip } from './making.ts'

/** `FUZZ_RUNS=50000 FUZZ_SEED=7` searches further. */
const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 20_170_613), numRuns: Number(process.env.FUZZ_RUNS ?? 300) }
if (process.env.FUZZ_RUNS) vi.setConfig({ testTimeout: 0 })

const ORDERS = [
  ['czas', 'członek', 'numer', 'instrument', 'strona', 'wolumen (MWh)', 'cena', 'ważność', 'do'],
  ['13.06.2017 10:15', 'ŻUBR', 'b1', 'PMOZE_A', 'K', '1 500,25', '25,40 zł', 'do dnia', '2017-06-20'],
  ['10:20', 'ALFA', 's1', 'PMOZE_A', 'sell', '3', '26', 'timed', '12:00'],
]
const PIECES = [
  '"',
  ';',
  ',',
  '.',
  '\n',
  '\r',
  '\t',
  ' ',
  '\0',
  '-',
  '0',
  '9',
  'e9',
  ':',
  'Z',
  '{',
  "'",
  '<',
  '>',
  '&',
  'Razem',
  '\ud800',
]

const edits = fc.array(
  fc.tuple(fc.nat(), fc.nat(4), fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: 'binary', maxLength: 3 }))),
  { maxLength: 4 },
)
const edited = (text: string, changes: [number, number, string][]) =>
  changes.reduce(
    (held, [place, cut, piece]) => held.slice(0, place % held.length) + piece + held.slice((place % held.length) + cut),
    text,
  )

const flips = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 6 })
function flipped(bytes: Buffer, changes: [number, number][]) {
  const copy = Buffer.from(bytes)
  for (const [place, byte] of changes) copy[place % copy.length] = byte
  return copy
}

/** `read` rethrows anything but a `Problem`. */
function expectRefusedOrValid(result: ReturnType<typeof read>) {
  if (typeof result === 'string') {
    expect(result).not.toMatch(/undefined|NaN|\[object/)
    return
  }
  expect(result).not.toHaveLength(0)
  for (const command of result)
    expect(
      COMMAND_SCHEMAS.some((schema) => schema.shape.cmd.value === command.cmd && schema.safeParse(command).success),
      JSON.stringify(command),
    ).toBe(true)
}

test('a mangled text file gives valid commands or a refusal', async () => {
  const text = ORDERS.map((row) => row.join(';')).join('\r\n')
  await fc.assert(
    fc.property(edits, (changes) => expectRefusedOrValid(read('orders', edited(text, changes)))),
    RUNS,
  )
})

test('a mangled sheet gives valid commands or a refusal', async () => {
  const parts: Record<string, string> = workbookParts({
    S: [...ORDERS, [{ xml: '<c r="A4" s="1"><v>42899.5</v></c>' }, 'B', 1, 'X', 'K', 1.5, 2]],
  })
  const part = fc.constantFrom('xl/s0.xml', 'xl/s0.xml', ...Object.keys(parts))
  await fc.assert(
    fc.property(part, edits, (name, changes) =>
      expectRefusedOrValid(read('orders', zip({ ...parts, [name]: edited(parts[name]!, changes) }))),
    ),
    RUNS,
  )
})

test('a workbook with damaged bytes is read the same or refused', async () => {
  const whole = fixture('orders.xlsx')
  const expected = read('orders', whole)
  await fc.assert(
    fc.property(flips, (changes) => {
      const result = read('orders', flipped(whole, changes))
      if (typeof result !== 'string') expect(result).toEqual(expected)
    }),
    RUNS,
  )
})

test('an amount in any style is read exactly', async () => {
  const style = fc.constantFrom(
    ['', '.'],
    ['', ','],
    [' ', ','],
    ['\u00a0', '.'],
    ['\u202f', ','],
    ['.', ','],
    [',', '.'],
  )
  await fc.assert(
    fc.property(
      fc.integer({ min: 0, max: 1e12 }),
      style,
      fc.constantFrom('', ' zł', 'PLN'),
      fc.constantFrom(';', ',', '\t'),
      (grosze, [thousands, mark], unit, separator) => {
        const amount = printGrosze(grosze)
        const written = amount.slice(0, -3).replace(/\B(?=(\d{3})+$)/g, thousands) + mark + amount.slice(-2) + unit
        expect(read('limits', `member${separator}limit\nA${separator}"${written}"`)).toMatchObject([{ amount }])
      },
    ),
    RUNS,
  )
})

test('a damaged picture is taken or refused', async () => {
  const pictures = fc.constantFrom(...['fax.tif', 'form.png', 'form.jpg'].map(fixture))
  await fc.assert(
    fc.asyncProperty(pictures, flips, async (picture, changes) => {
      const outcome = await inspectScan(
        flipped(
          picture,
          changes.map(([place, byte]) => [place % 200, byte]),
        ),
      ).catch((error: unknown) => error)
      if (!(outcome instanceof Problem)) expect(outcome).toMatchObject({ pages: expect.any(Number) })
    }),
    RUNS,
  )
})
