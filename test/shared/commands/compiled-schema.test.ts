import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { CompiledSchema } from '#shared/commands/compiled-schema.ts'
import { COMMAND_SCHEMAS } from '#shared/commands/index.ts'

const schemas = new Map(
  COMMAND_SCHEMAS.map((whole) => [
    whole.shape.cmd.value as string,
    { whole, compiled: new CompiledSchema<unknown>(whole) },
  ]),
)

/** From the engine's cases, one command for each list of fields. */
const samples = new Map<string, { cmd: string }>(
  globSync(join(import.meta.dirname, '../../engine/cases/**/*.jsonl').replaceAll('\\', '/'))
    .flatMap((path) => readFileSync(path, 'utf8').split('\n'))
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line))
    .filter(({ cmd }) => schemas.has(cmd))
    .map((command) => [`${command.cmd} ${Object.keys(command).join()}`, command]),
)

function expectSameAnswer(command: { cmd: string }) {
  const { whole, compiled } = schemas.get(command.cmd)!
  const [quick, plain] = [compiled, whole].map((schema) => {
    const { data, error } = schema.safeParse(command)
    return [data && Object.entries(data), error?.issues]
  })
  expect(quick).toStrictEqual(plain)
}

test('a compiled schema answers as the plain one, for every list of fields in the cases', () => {
  expect(samples.size).toBeGreaterThan(100)
  for (const command of samples.values()) expectSameAnswer(command)
})

test('and where a field is missing, stray or wrong', async () => {
  const wrong = fc.constantFrom<unknown>(undefined, null, '', '25.40', 7, [], 'left out')
  await fc.assert(
    fc.property(fc.constantFrom(...samples.values()), fc.nat(), wrong, (command, pick, value) => {
      const fields = [...Object.keys(schemas.get(command.cmd)!.whole.shape), 'stray'].filter((one) => one !== 'cmd')
      const field = fields[pick % fields.length]!
      const changed = { ...command, [field]: value }
      if (value === 'left out') Reflect.deleteProperty(changed, field)
      expectSameAnswer(changed)
    }),
    { numRuns: 500 },
  )
})
