import type { ComponentType } from 'react'
import type { Message } from '#shared/text/message.ts'
import type { Market } from '#shared/vocabulary.ts'
import { screens, type Screen } from './screen.ts'
import { slotContents, type SlotContents } from './slots.tsx'

interface NavigationGroup {
  name: string
  heading?: Message
  screens: Screen[]
}

interface MemberTab {
  /** In the route: `#/members/ALFA?tab=ID`. */
  id: string
  label: Message
  /** Only members of this market have the tab. */
  market?: Market
  component: ComponentType<{ member: string }>
}

export interface Composition {
  navigation: NavigationGroup[]
  /** Screens that are reached only by links and Ctrl+K. */
  unlisted: Screen[]
  slots: SlotContents
  memberTabs: MemberTab[]
}

export const navigation: NavigationGroup[] = []
export const memberTabs: MemberTab[] = []

function assertUnique(what: string, names: string[]): void {
  const repeated = names.find((name, index) => names.indexOf(name) !== index)
  if (repeated !== undefined) throw new Error(`The ${what} "${repeated}" is used twice.`)
}

/** Call once, before the desk is drawn. */
export function compose(desk: Composition): void {
  const all = [...desk.navigation.flatMap((group) => group.screens), ...desk.unlisted]
  const names = {
    route: all.map(({ route }) => route),
    shortcut: all.flatMap(({ actions = [] }) => actions.flatMap(({ shortcut }) => shortcut ?? [])),
    'search result': all.flatMap(({ shows = {} }) => Object.keys(shows)),
    'navigation group': desk.navigation.map(({ name }) => name),
    'member tab': desk.memberTabs.map(({ id }) => id),
  }
  for (const [what, used] of Object.entries(names)) assertUnique(what, used)
  screens.push(...all)
  navigation.push(...desk.navigation)
  memberTabs.push(...desk.memberTabs)
  Object.assign(slotContents, desk.slots)
}
