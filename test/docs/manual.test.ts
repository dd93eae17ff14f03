import { globSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { anchorOf } from '#renderer/manual/book.ts'
import { LANGUAGES, type Language } from '#shared/text/message.ts'
import { ROOT } from '../../scripts/setup/project.js'

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8')
const MESSAGE = /\bm\(\s*'(?<en>[^']*)',\s*'(?<pl>[^']*)'/g
const NO_MESSAGE = /^(F\d|Ctrl\+\w|Enter|Shift\+Tab|Space|Spacja|⋯|PDF|XLSX|CSV)$/

const messages = globSync('src-*/**/*.{ts,tsx}', { cwd: ROOT }).flatMap((path) => [...read(path).matchAll(MESSAGE)])

const plain = (label: string) => label.toLowerCase().replaceAll('’', "'")

/** A label that ends in a figure or a name, as "New entries: {count}" does, is quoted without it. */
const labelsIn = (language: Language) =>
  new Set(messages.map(({ groups }) => groups![language]!.replace(/:? \{.*/, '')).map(plain))

test.each(LANGUAGES)('what the manual prints in bold is a label of the desk: %s', (language) => {
  const labels = labelsIn(language)
  const unknown = globSync(`docs/manual/${language}/*.md`, { cwd: ROOT }).flatMap((page) =>
    [...read(page).matchAll(/\*\*(.+?)\*\*/g)]
      .flatMap(([, quoted]) => quoted!.split(' → '))
      .filter((label) => !labels.has(plain(label)) && !NO_MESSAGE.test(label))
      .map((label) => `${page}: ${label}`),
  )
  expect(unknown).toEqual([])
})

const headingsOf = (page: string) => [...read(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) => heading!)

test('a page has as many sections in Polish as in English', () => {
  const sectionsIn = (language: Language) =>
    globSync('*.md', { cwd: join(ROOT, 'docs/manual', language) })
      .toSorted()
      .map((name) => [name, headingsOf(`docs/manual/${language}/${name}`).length])
  expect(sectionsIn('pl')).toEqual(sectionsIn('en'))
})

test('a link to a section leads to its heading', () => {
  const lost = ['README.md', ...globSync('docs/**/*.md', { cwd: ROOT })].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)\)/g)]
      .filter(
        ([, file, anchor]) =>
          !headingsOf(file ? join(dirname(page), file) : page)
            .map(anchorOf)
            .includes(anchor!),
      )
      .map(([link]) => `${page}: ${link}`),
  )
  expect(lost).toEqual([])
})
