import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { chaptersOf, follow, placeOfTopic, sectionsOf } from '#renderer/manual/book.ts'
import { PAGES, PICTURES } from '#renderer/manual/files.ts'
import { searchManual } from '#renderer/manual/search.ts'
import { DIALOG_TOPICS, SCREEN_TOPICS, SIGN_IN_TOPIC, topicAt } from '#renderer/manual/topics.ts'
import { stepAt } from '#renderer/screens/first-steps/progress.ts'
import { LANGUAGES } from '#shared/text/message.ts'
import { ROOT } from '../../../scripts/setup/project.js'

// The screens need a browser as they load, so their source is read.
const source = globSync('src-renderer/screens/**/*.{ts,tsx}', { cwd: ROOT })
  .map((path) => readFileSync(join(ROOT, path), 'utf8'))
  .join('\n')

test('every screen has a page of the manual, and only screens have', () => {
  const routes = [...source.matchAll(/: Screen = \{\s*(?:route: '([^']+)')?/g)].map(([, route]) => route)
  expect(new Set(Object.keys(SCREEN_TOPICS).map((key) => key.split('/')[0]))).toEqual(new Set(routes))
  expect(routes.filter((route) => !SCREEN_TOPICS[route!])).toEqual([])
})

test('the tabs and forms that have a topic exist', () => {
  const parts = Object.keys(SCREEN_TOPICS).flatMap((key) => key.split('/').slice(1))
  expect(parts.filter((part) => !source.includes(`id: '${part}'`) && !source.includes(`part === '${part}'`))).toEqual(
    [],
  )
  expect(Object.keys(DIALOG_TOPICS).filter((name) => !source.includes(`/>, '${name}')`))).toEqual([])
})

describe.each(LANGUAGES)('in %s', (language) => {
  const own = Object.keys(PAGES).filter((path) => path.startsWith(`manual/${language}/`))

  test('every topic is a page or a section', () => {
    const topics = [...Object.values(SCREEN_TOPICS), ...Object.values(DIALOG_TOPICS), SIGN_IN_TOPIC]
    expect(topics.filter((topic) => !placeOfTopic(PAGES, topic, language))).toEqual([])
  })

  test('the contents list every page', () => {
    const listed = chaptersOf(PAGES, language).flatMap(({ pages }) => pages.map(({ path }) => path))
    expect(own.filter((path) => !listed.includes(path))).toEqual([`manual/${language}/README.md`])
  })

  test('every link and picture leads to something that the desk has', () => {
    const lost = own.flatMap((page) =>
      [...PAGES[page]!.matchAll(/\]\(([^)]+)\)/g)].filter(([, href]) => {
        const { path = '', anchor } = follow(page, href!) ?? {}
        if (anchor) return !sectionsOf(PAGES[path] ?? '').some((section) => section.anchor === anchor)
        return !PAGES[path] && !PICTURES[path]
      }),
    )
    expect(lost.map(([link]) => link)).toEqual([])
  })
})

test('a form comes before its screen, a tab before the page, and an unknown screen gets the desk’s page', () => {
  expect(topicAt({ screen: 'journal', dialog: 'suspend' })).toBe('suspensions#suspend-trading')
  expect(topicAt({ screen: 'members', part: 'ALFA', tab: 'brokers' })).toBe('applications#keep-the-brokers')
  expect(topicAt({ screen: 'members', part: 'ALFA', tab: 'cover', dialog: 'palette' })).toBe('members')
  expect(topicAt({ screen: 'constructor' })).toBe('desk')
})

test('a comment in a block of code is no heading, and a link out of the docs leads nowhere', () => {
  expect(sectionsOf('# One\r\n```\r\n# a comment\r\n```\r\n## Two').map(({ title }) => title)).toEqual(['One', 'Two'])
  expect(follow('running.md', '../README.md')).toBeUndefined()
  expect(follow('running.md', 'https://example.org/docs/running.md')).toBeUndefined()
})

test.each([
  ['en', 'resuming trading', 'Resume trading'],
  ['en', 'DELIVER notice?', 'Deliver a notice'],
  ['pl', 'wznow obrot', 'Wznów obrót'],
  ['pl', 'kopia zapasowa', 'Kopie zapasowe'],
  ['en', 'zzz (.*', undefined],
  ['en', '  ', undefined],
] as const)('searching in %s for “%s” first finds: %s', (language, query, title) => {
  expect(searchManual(PAGES, language, query)[0]?.title).toBe(title)
})

test.each([
  ['suspends before reading', { seen: [], suspension: 'active', isNoticeOwed: true }, 'market'],
  ['delivers without looking', { seen: [], suspension: 'active', isNoticeOwed: false }, 'resume'],
  ['resumes without delivering', { seen: ['desk'], suspension: 'over', isNoticeOwed: true }, 'announce'],
  ['undoes it as a slip', { seen: ['desk', 'market'], suspension: 'none', isNoticeOwed: true }, 'suspend'],
] as const)('the guide meets a chair who %s', (_, progress, step) => {
  expect(stepAt(progress)).toBe(step)
})
