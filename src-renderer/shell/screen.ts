import type { LucideIcon } from 'lucide-react'
import type { ComponentType } from 'react'
import type { Duty, DutyKind } from '#shared/records/duties.ts'
import type { Order, Trade } from '#shared/records/trading.ts'
import type { Message } from '#shared/text/message.ts'
import type { Mode } from '#shared/vocabulary.ts'
import { navigate, type Route } from '../stores/route.ts'

/** Where something leads: an `href` from `routeTo`, or a function, which usually opens a dialog. */
export type Target = string | (() => unknown)

export function follow(target: Target): void {
  if (typeof target === 'string') navigate(target)
  else void target()
}

/** An entry of Ctrl+K. */
export interface Action {
  title: Message
  /** Other words that it is found by. */
  keywords?: Message
  target: Target
  /** A function key, such as `F9`, that does it from anywhere. */
  shortcut?: string
  /** Offered only in this kind of venue. */
  mode?: Mode
  /** It leads to changing the record, so it is not offered where that cannot be done. */
  writes?: boolean
}

/** What Ctrl+K finds, and other screens link to. */
export interface Findable {
  member: string
  instrument: string
  order: Order
  trade: Trade
}

export type ScreenProps = Omit<Route, 'screen'>

export interface Screen {
  /** The first part of its routes. */
  route: string
  title: Message
  icon: LucideIcon
  /** For an unlisted screen: the route that the navigation marks in its place. */
  under?: string
  component: ComponentType<ScreenProps>
  actions?: readonly Action[]
  /** Where each kind of duty is done. Returning undefined leaves that duty to another screen. */
  duties?: { [Kind in DutyKind]?: (duty: Duty) => Target | undefined }
  shows?: { [Thing in keyof Findable]?: (thing: Findable[Thing]) => Target }
}

/** Filled by `compose`, in the navigation's order. */
export const screens: Screen[] = []

export function placeOfDuty(duty: Duty): { screen: Screen; target: Target } | undefined {
  for (const screen of screens) {
    const target = screen.duties?.[duty.kind]?.(duty)
    if (target) return { screen, target }
  }
  return undefined
}

export function placeOf<Thing extends keyof Findable>(thing: Thing, found: Findable[Thing]): Target | undefined {
  return screens.find((screen) => screen.shows?.[thing])?.shows?.[thing]?.(found)
}
