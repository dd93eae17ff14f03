import { readdirSync, readFileSync } from 'node:fs'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { planOf } from '#main/rehearsal/drills/drill.ts'
import { planOn } from '#main/rehearsal/drills/fitting.ts'
import { shippedDrills } from '#main/rehearsal/drills/library.ts'
import { DrillProblem } from '#main/rehearsal/drills/problems.ts'
import { readDrill } from '#main/rehearsal/drills/read-drill.ts'
import { tryOut } from '#main/rehearsal/drills/try-out.ts'
import { modelOf, SAMPLE_MODEL } from '#main/rehearsal/market/model.ts'
import { worldOf } from '#main/rehearsal/world/world.ts'
import { singleByte } from '#test/files/making.ts'
import { openOtherVenue } from './other-venue.ts'

const DRILL = `title: Żółta kartka
summary: Krótko
briefing: Dłużej
date: 2017-06-20
start: 9:50
end: 10:40
incidents:
  - kind: technical-fault
    at: 9:52..9:55
    minutes: [15, 20]
`
const read = (text: string) => readDrill('own.yaml', Buffer.from(text))

test.each([
  ['a BOM and Windows line ends', Buffer.from(`\uFEFF${DRILL.replaceAll('\n', '\r\n')}`)],
  [
    'dates as the desk writes them',
    Buffer.from(DRILL.replace('2017-06-20', '20.06.2017').replace('10:40', '20.06.2017 10:40')),
  ],
  ['UTF-16', Buffer.from(`\uFEFF${DRILL}`, 'utf16le')],
  ['Windows-1250', Buffer.from(singleByte(DRILL))],
  ['JSON indented with tabs', Buffer.from(JSON.stringify(parse(DRILL), null, '\t'))],
])('a drill saved with %s means the same', (_, bytes) => {
  expect(planOf(readDrill('own.yaml', bytes), 's')).toEqual(planOf(read(DRILL), 's'))
})

const MESSAGE = '  - kind: message\n    at: 10:00\n    from: board\n    subject: a\n    text: b\n'

test.each([
  ['summary: Krótko', 'sumary: Krótko', 'line 2: there is no field “sumary” here.'],
  ['summary: Krótko', 'summary: Krótko: tak', 'line 2: this is not valid YAML'],
  ['summary: Krótko', 'summary: *ważne*', 'line 2: a text that begins with *'],
  ['summary: Krótko', 'summary:\n  en: Short', 'line 2: “summary” takes a text, or one under “en” and one under “pl”.'],
  ['briefing: Dłużej', 'title: Again', 'line 3: a field is given twice.'],
  ['2017-06-20', '06/20/2017', 'line 4: “date” takes a date such as 2017-06-20.'],
  ['start: 9:50', 'start: 9.50', 'line 5: “start” takes a time'],
  ['end: 10:40', 'end: 9:40', 'line 6: the drill must end after it starts'],
  ['end: 10:40\n', '', 'line 1: “end” is missing.'],
  ['technical-fault', 'fire', 'line 8: “kind” takes one of: technical-fault, long-fault'],
  ['    at: 9:52..9:55\n', '', 'line 8: “at” is missing.'],
  ['    at:', '\tat:', 'line 9: indent with spaces'],
  ['9:52..9:55', '9:55..9:52', 'line 9: “at” must offer from 1 to 600 choices'],
  ['9:52..9:55', '9:52..10:45', 'line 9: an incident must come after the drill’s start and before its end.'],
  ['[15, 20]', '[15, 2]', 'line 10: “minutes” must be at least 15.'],
  ['[15, 20]', 'long', 'line 10: “minutes” takes a whole number.'],
  [
    '20]\n',
    `20]\n${MESSAGE}    commands:\n      - { cmd: wait }\n      - { cmd: order.cancel }\n`,
    /line 18: .*member/,
  ],
])('%j written as %j names its line', (right, wrong, said) => {
  expect(() => read(DRILL.replace(right, wrong))).toThrow(said)
})

test('a drill is tried out: an incident that cannot happen, and one that nobody could handle, name their line', async () => {
  await expect(tryOut(read(DRILL))).resolves.toBeUndefined()
  await expect(tryOut(read(DRILL.replace('06-20', '06-23')))).rejects.toThrow(
    'line 8: this incident cannot happen at 23.06.2017 09:52. It needs a trading day of the RPM',
  )
  const eitherMarket = `${DRILL.replace('06-20', '06-23')}    market: [RIF, RPM]\n`
  await expect(tryOut(read(eitherMarket))).rejects.toThrow('It needs a trading day of the RPM')
  const impossible = `${MESSAGE}    expect: { title: Accept, advice: x, command: { cmd: otc.accept } }\n`
  await expect(tryOut(read(DRILL + impossible))).rejects.toThrow(
    'line 11: even a good chair fails this drill, at “Accept”.',
  )
})

const ORDER = '{ cmd: order.place, member: ALFA, id: x, instrument: PMEF, side: sell, quantity: 1000, price: 900 }'
const sending = (command: string) => `${DRILL}${MESSAGE}    commands:\n      - ${command}\n`

test.each([
  ['an unknown instrument', sending(ORDER.replace('PMEF', 'PMXX')), /line 17: .* has no instrument “PMXX”/],
  ['an unknown member', sending(ORDER.replace('ALFA', 'NIKT')), /line 17: .* has no member “NIKT”/],
  ['an unknown sender', DRILL + MESSAGE.replace('board', 'bord'), /line 13: .* has no member “bord”/],
  [
    'an unknown instrument in what it expects',
    `${DRILL}${MESSAGE}    expect:\n      title: a\n      advice: b\n      command: { cmd: trading.unrestrict, by: board, instruments: [PMEF, PMXX] }\n`,
    /line 19: .* has no instrument “PMXX”/,
  ],
  ['orders that are all refused', sending(ORDER.replace('1000', '900000000')), 'line 17: this incident never happens.'],
  [
    'an error trade under a suspension that lasts to the end',
    `${DRILL.replace('technical-fault', 'index-missing').replace('[15, 20]', '60')}  - kind: error-trade\n    at: 10:05\n`,
    'line 11: this incident never happens. It needs four members, and a contract',
  ],
])('a drill with %s is refused at its line', async (_, text, said) => {
  await expect(tryOut(read(text))).rejects.toThrow(said)
})

test('a drill that names what only the instructor’s venue has is tried there, and does not start on the sample', async () => {
  const drill = read(DRILL + MESSAGE.replace('board', 'F102'))
  await expect(tryOut(drill, () => modelOf(openOtherVenue().state, { names: 'real' }))).resolves.toBeUndefined()
  expect(() => planOn(SAMPLE_MODEL, drill, 's')).toThrow(/line 13: .* has no member “F102”/)
})

test('AMD-4: a drill’s words give the figures in force, and any other braces stay', () => {
  const drill = read(DRILL.replace('Dłużej', 'Fixing at {fixingAt}{amended}, {constructor} {0}.'))
  expect(drill.briefing.text.finished.en).toBe('Fixing at 11:00, {constructor} {0}.')
  const model = modelOf(openOtherVenue().state, { names: 'real' })
  const textOf = (one: typeof drill) => planOn(model, one, 's').briefing?.text.finished
  expect(textOf(drill)?.en).toBe('Fixing at 10:05 (resolution 1/2025), {constructor} {0}.')
  for (const { briefing, wording } of shippedDrills().drills) {
    expect(JSON.stringify([briefing.text, briefing.summary]), briefing.id).not.toMatch(/\{\w+\}/)
    expect(JSON.stringify(wording), briefing.id).not.toMatch(
      /\d:\d\d|\d (?:min|hours|godz|toe)|(?:Mon|Tues|Wednes|Thurs|Fri)day/,
    )
  }
})

test('the example in the instructor’s guide is a drill that can be passed', async () => {
  const [, example = ''] = /```yaml\n(.*?)```/s.exec(readFileSync('docs/drills.md', 'utf8')) ?? []
  await expect(tryOut(read(example))).resolves.toBeUndefined()
})

test('a damaged drill is read, or refused at one of its lines, and never breaks the reader', async () => {
  const files = readdirSync('resources/drills').map((name) => readFileSync(`resources/drills/${name}`, 'utf8'))
  const values = [
    '',
    'null',
    '[]',
    '{}',
    '[[1]]',
    '-1',
    '1e99',
    '.nan',
    '0..99999999',
    '24:00',
    '*a',
    '&a x',
    '!!set {a}',
    '!!binary AA==',
    '{ __proto__: 1 }',
    '{ ? [a] : b }',
    '|',
    '"',
    '\0',
    'constructor',
    '['.repeat(3000),
  ]
  const edit = fc.record({
    place: fc.nat(),
    kind: fc.constantFrom('value', 'drop', 'repeat', 'indent', 'cut'),
    value: fc.oneof(fc.constantFrom(...values), fc.string({ unit: 'binary', maxLength: 8 })),
  })
  const outcomes = { read: 0, refused: 0 }
  await fc.assert(
    fc.property(fc.constantFrom(DRILL, ...files), fc.array(edit, { minLength: 1, maxLength: 2 }), (file, edits) => {
      const lines = file.split('\n')
      for (const { place, kind, value } of edits) {
        const line = lines[place % lines.length] ?? ''
        const edited = {
          value: [line.replace(/:.*/, () => `: ${value}`)],
          drop: [],
          repeat: [line, line],
          indent: [` ${line}`],
          cut: [line.slice(0, line.length / 2) + value],
        }[kind]
        lines.splice(place % lines.length, 1, ...edited)
      }
      const text = lines.join('\n')
      try {
        worldOf(planOf(read(text), 'fuzz'))
        outcomes.read += 1
      } catch (error) {
        if (!(error instanceof DrillProblem)) throw error
        expect(error.line).toBeLessThanOrEqual(text.split(/\r\n?|\n/).length)
        outcomes.refused += 1
      }
    }),
    { seed: 6, numRuns: Number(process.env.PARKIET_FUZZ_RUNS ?? 400) },
  )
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(20)
})
