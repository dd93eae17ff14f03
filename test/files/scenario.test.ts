import { Readable } from 'node:stream'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { writeState } from '#main/engine/state/snapshot.ts'
import { scenarioBlocks } from '#main/files/scenario.ts'
import { runLine, venueInMemory } from '#main/service/scenario-run.ts'
import { Cast, OPENING } from '#test/simulation/cast.ts'
import { nextCommand } from '#test/simulation/recipes.ts'
import { asScenario, SHORT_DAY } from '#test/store/stored.ts'
import { Dice } from '#test/support/dice.ts'
import { Problem } from '#shared/problem.ts'
import { tellRefusal } from '#shared/refusals/index.ts'

const DAY = asScenario([...SHORT_DAY, { cmd: 'member.add', id: 'ŻUBR' }])

/** The bytes come in small pieces, so that letters and lines are cut in two. */
async function play(content: string | Buffer) {
  const bytes = Buffer.from(content)
  const pieces = Array.from({ length: Math.ceil(bytes.length / 97) }, (_, index) =>
    bytes.subarray(97 * index, 97 * (index + 1)),
  )
  const venue = venueInMemory()
  for await (const block of scenarioBlocks(Readable.from(pieces))) for (const line of block) runLine(venue, line)
  return venue
}

test.for([
  ['a BOM and Windows line ends', `\uFEFF${DAY.replaceAll('\n', '\r\n')}\r\n`],
  ['indented lines and comments', DAY.replaceAll('\n', '\n\t# żółw\n  \n  ')],
  ['UTF-16, as PowerShell saves it', Buffer.from(`\uFEFF${DAY}`, 'utf16le')],
  ['UTF-16 with the high byte first', Buffer.from(`\uFEFF${DAY}`, 'utf16le').swap16()],
] as const)('a scenario is read the same with %s', async ([, content]) => {
  expect(writeState((await play(content)).state)).toBe(writeState((await play(DAY)).state))
})

test.for([
  ['[1]', 'line 16 is not a JSON object'],
  ['{"cmd":"wait"}\r{"cmd":"wait"}', 'line 16 holds several lines that end in a lone carriage return'],
  ['{"cmd":"wait","at":"25:00"}', 'line 16 has an “at” that cannot be read, "25:00";'],
  ['{"cmd":"wait","at":1200}', 'line 16 has an “at” that cannot be read'],
  ['{"cmd":"wait","at":"2017-02-30T10:00"}', 'line 16 has an “at” that cannot be read'],
  ['{"cmd":"wait","at":"11:59"}', 'line 16 goes back in time'],
  [JSON.stringify({ cmd: 'wait', note: 'ż'.repeat(33_000) }), 'line 16 is longer than the limit of 64 KiB'],
  ['x'.repeat(200_000), 'line 16 is longer than the limit of 64 KiB'],
  [Buffer.from('{"cmd":"member.add","id":"\xAFUBR"}', 'latin1'), 'line 16 is not UTF-8'],
] as const)('TIM-1: broken line %# stops the run, and is named', async ([line, message]) => {
  await expect(play(Buffer.concat([Buffer.from(`${DAY}\n`), Buffer.from(line)]))).rejects.toThrow(message)
})

test.for([
  ['{"cmd":"venue.open","seed":"s","at":"09:30"}', 'needs “at” with a date'],
  ['{"cmd":"venue.open","seed":"s","at":"2017-06-13 09:30"}', 'cannot be read, "2017-06-13 09:30";'],
  ['{"cmd":"venue.open","seed":"s","at":"2017-06-13T09:30","mode":"live"}', 'opens a live venue'],
] as const)('a scenario cannot open with %s', async ([line, message]) => {
  await expect(play(line)).rejects.toThrow(message)
})

test('fuzzed bytes give a run or one sentence that names a line, never a crash', async () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 })
  const property = fc.asyncProperty(edits, async (changes) => {
    // The first line's year is left alone: moved by centuries it is valid, and only slow.
    const bytes = Buffer.from(DAY)
    for (const [place, byte] of changes) bytes[12 + (place % (bytes.length - 12))] = byte
    const failure = await play(bytes).then(
      () => null,
      (error: unknown) => error,
    )
    expect(failure === null || (failure instanceof Problem && /line \d+/.test(failure.message))).toBe(true)
  })
  await fc.assert(property, { seed: 8, numRuns: 500 })
})

test('any command with a fuzzed field is run or refused in a sentence, and a refusal changes nothing', async () => {
  const venue = await play(asScenario([{ at: '2017-06-27T12:00', cmd: 'venue.open', seed: 'fuzz' }, ...OPENING]))
  const awkward = fc.constantFrom(
    '__proto__',
    'constructor',
    '',
    ' ',
    '\ud800',
    '0',
    '1e3',
    '2017-02-29',
    '1970-01-01',
    '2999-12-31',
    '24:00',
    'ALFA',
    'PMOZE',
    2 ** 53,
    -1,
    0.001,
    1e10,
  )
  let number = 0
  const property = fc.property(
    fc.nat(),
    fc.nat(),
    fc.oneof(awkward, fc.jsonValue({ maxDepth: 2 })),
    (seed, pick, value) => {
      const command = JSON.parse(
        JSON.stringify(nextCommand(new Cast(new Dice(seed), venue.state, venue.state.now, `n${++number}`))),
      )
      const fields = Object.keys(command)
      command[fields[pick % fields.length]!] = value
      const { events, refusal } = venue.execute({ command, at: venue.state.now })
      if (refusal) expect([events, tellRefusal(refusal).finished.pl.length > 0]).toEqual([[], true])
    },
  )
  await fc.assert(property, { seed: 8, numRuns: 5000 })
})
