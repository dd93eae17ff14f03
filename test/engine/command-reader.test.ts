import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { CommandReader } from '#main/engine/command-reader.ts'
import { readCommand, schemaOf } from '#shared/commands/read.ts'

type Input = Record<string, unknown>

const shapeOf = (cmd: unknown, fields: string[]) => JSON.stringify([cmd, fields])

/** From the engine's cases, one command of each shape. */
const samples = new Map<string, Input>(
  globSync(join(import.meta.dirname, 'cases/**/*.jsonl').replaceAll('\\', '/'))
    .flatMap((path) => readFileSync(path, 'utf8').split('\n'))
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line))
    .filter(({ cmd }) => schemaOf(cmd))
    .map((input) => [shapeOf(input.cmd, Object.keys(input)), input]),
)

/** Twice, since a shape is compiled once it has passed. */
function expectReadAlike(reader: CommandReader<string>, input: Input) {
  const plain = readCommand(input)
  const expected =
    'cmd' in plain ? { cmd: plain.cmd, command: plain, handler: shapeOf(plain.cmd, Object.keys(input)) } : plain
  for (const read of [reader.read(input), reader.read(input)]) {
    expect(read).toStrictEqual(expected)
    expect(JSON.stringify(read)).toBe(JSON.stringify(expected))
  }
}

test('the reader answers as the schema does, for every shape in the cases', () => {
  expect(samples.size).toBeGreaterThan(100)
  for (const input of samples.values()) expectReadAlike(new CommandReader(shapeOf), input)
})

test('and where a field is missing, stray or wrong, before and after the command that is right', async () => {
  const wrong = fc.constantFrom<unknown>(undefined, null, '', '25.40', 7, [], 'left out')
  await fc.assert(
    fc.property(fc.constantFrom(...samples.values()), fc.nat(), wrong, (input, pick, value) => {
      const fields = [...Object.keys(input), ...Object.keys(schemaOf(input.cmd)!.shape), 'stray']
      const field = fields[pick % fields.length]!
      const changed = { ...input, [field]: value }
      if (value === 'left out') Reflect.deleteProperty(changed, field)
      const reader = new CommandReader(shapeOf)
      for (const one of [changed, input, changed]) expectReadAlike(reader, one)
    }),
    { numRuns: 500 },
  )
})

test('a client that keeps shuffling its fields is still read right', async () => {
  const order = { cmd: 'order.place', member: 'A', id: 'a', instrument: 'X', side: 'buy', quantity: 1, price: '2.50' }
  const reader = new CommandReader(shapeOf)
  await fc.assert(
    fc.property(fc.shuffledSubarray(Object.entries(order), { minLength: 7 }), (fields) =>
      expectReadAlike(reader, Object.fromEntries(fields)),
    ),
    { numRuns: 1000 },
  )
})
