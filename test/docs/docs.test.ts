import { existsSync, globSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { testVenue } from '#test/engine/venue.ts'
import { COMMAND_SCHEMAS } from '#shared/commands/index.ts'
import { ROOT } from '../../scripts/setup/project.js'

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8')
const codesIn = (cell: string) => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code!)

test('the scenario reference gives every command with exactly its fields', () => {
  const rows = read('docs/scenarios.md')
    .split('\n')
    .filter((line) => line.startsWith('| `'))
    .map((line) => line.split('|'))
  const documented = rows.flatMap(([, names = '', fields = '']) =>
    codesIn(names).map((name) => [name, codesIn(fields.replace('a scope', '`instruments?` `market?`')).toSorted()]),
  )
  const everywhere = new Set(['cmd', 'at', 'by', 'ref', 'note', 'decider', 'decidedAt', 'answers', 'expect'])
  const real = COMMAND_SCHEMAS.map(({ shape }) => {
    const own = Object.entries(shape).filter(([field]) => !everywhere.has(field))
    return [
      shape.cmd.value,
      own.map(([field, schema]) => field + (schema.safeParse(undefined).success ? '?' : '')).toSorted(),
    ]
  })
  expect(Object.fromEntries(documented)).toEqual(Object.fromEntries(real))
})

test('the reference’s example runs', () => {
  const lines = read('docs/scenarios.md')
    .split('```')[1]!
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect(testVenue(lines.slice(0, -1)).ask(lines.at(-1))).toEqual({
    buys: [{ price: '25.40', quantity: 100_000, orders: 1 }],
    sells: [],
  })
})

test('every link and picture in the docs leads to a file', () => {
  const pages = ['README.md', ...globSync('docs/**/*.md', { cwd: ROOT })]
  const targets = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => join(dirname(page), target!)),
  )
  expect(targets.filter((target) => !existsSync(join(ROOT, target)))).toEqual([])
})

test('the manual has the same pages in both languages, and each is in its index', () => {
  const pagesIn = (language: string) =>
    readdirSync(join(ROOT, 'docs/manual', language)).filter((name) => name.endsWith('.md'))
  expect(pagesIn('pl')).toEqual(pagesIn('en'))
  for (const language of ['en', 'pl']) {
    const index = read(`docs/manual/${language}/README.md`)
    expect(pagesIn(language).filter((name) => name !== 'README.md' && !index.includes(`(${name})`))).toEqual([])
  }
})

test('every name that the glossary gives is in the code', () => {
  const source = globSync('src-{main,shared}/**/*.ts', { cwd: ROOT }).map(read).join('\n')
  const words = new Set([...source.split(/[^\w.-]+/), ...source.split(/\W+/)])
  expect(codesIn(read('docs/glossary.md')).filter((name) => !words.has(name))).toEqual([])
})
