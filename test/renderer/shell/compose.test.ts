import { Compass } from 'lucide-react'
import { expect, test, vi } from 'vitest'
import { compose, type Composition } from '#renderer/shell/compose.ts'
import { screens, type Screen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'

// These need a browser as they load.
vi.mock('#renderer/kit/index.ts', () => ({}))
vi.mock('#renderer/stores/route.ts', () => ({}))

const title = m('Title', 'Tytuł')
const component = () => null
const screen = (route: string, more: Partial<Screen> = {}): Screen => ({
  route,
  title,
  icon: Compass,
  component,
  ...more,
})
const desk = (listed: Screen[], more: Partial<Composition> = {}) =>
  ({ navigation: [{ name: 'all', screens: listed }], unlisted: [], slots: {}, memberTabs: [], ...more }) as Composition

const withF9 = { actions: [{ title, target: '#/', shortcut: 'F9' }] }
const showsMembers = { shows: { member: () => '#/' } }
const tab = { id: 'cover', label: title, component }

test.each([
  ['route "otc"', desk([screen('otc')], { unlisted: [screen('otc')] })],
  ['shortcut "F9"', desk([screen('otc', withF9), screen('fax', withF9)])],
  ['search result "member"', desk([screen('otc', showsMembers), screen('fax', showsMembers)])],
  ['member tab "cover"', desk([], { memberTabs: [tab, tab] })],
])('the desk does not start with the %s used twice', (name, composition) => {
  expect(() => compose(composition)).toThrow(`The ${name} is used twice.`)
})

test('screens keep the order of the list', () => {
  compose(desk([screen('today'), screen('markets')], { unlisted: [screen('scans')] }))
  expect(screens.map(({ route }) => route)).toEqual(['today', 'markets', 'scans'])
})
