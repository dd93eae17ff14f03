import type { ComponentType, ReactNode } from 'react'
import { ErrorBoundary } from '../kit/index.ts'

/**
 * Each slot with the props that its components get. A screen declares one of its own with
 * `declare module '#renderer/shell/slots.tsx' { interface Slots { scans: { id: string } } }`.
 */
export interface Slots {
  /** Wraps the whole desk, and draws its children only when they may be seen. */
  gate: { children: ReactNode }
  /** In place of the venue's name in the top bar. */
  'venue-name': object
  'top-bar': object
  /** Full width, under the top bar: a `Callout`. */
  banner: object
  /** Always mounted, with no place of its own: drop targets, listeners. */
  overlay: object
  /** At the top of "Needs you", for what is no duty of the rules: a `Callout`, or nothing. */
  'needs-you': object
  /** Under "Needs you". */
  side: object
  /** At the top of Today. */
  today: object
}

export interface Filling<Name extends keyof Slots> {
  slot: Name
  /** Lower comes first; among gates, further out. */
  order?: number
  component: ComponentType<Slots[Name]>
}

export type AnyFilling = { [Name in keyof Slots]: Filling<Name> }[keyof Slots]

/** The default export of `screens/NAME/slot-*.tsx`. */
export const defineSlot = <Name extends keyof Slots>(filling: Filling<Name>): Filling<Name> => filling

/** Filled at start-up, in order. */
export const fillings: AnyFilling[] = []

function componentsIn<Name extends keyof Slots>(name: Name): ComponentType<Slots[Name]>[] {
  const all: readonly { slot: keyof Slots; component: unknown }[] = fillings
  return all.filter(({ slot }) => slot === name).map(({ component }) => component as ComponentType<Slots[Name]>)
}

interface SlotProps<Name extends keyof Slots> {
  name: Name
  props: Slots[Name]
  /** Drawn if nothing fills the slot. */
  children?: ReactNode
}

export function Slot<Name extends keyof Slots>({ name, props, children }: SlotProps<Name>): ReactNode {
  const components = componentsIn(name)
  if (components.length === 0) return children
  return components.map((Component, index) => (
    <ErrorBoundary key={index}>
      <Component {...props} />
    </ErrorBoundary>
  ))
}

export function Gates({ children }: { children: ReactNode }): ReactNode {
  return componentsIn('gate').reduceRight((inner, Gate) => <Gate>{inner}</Gate>, children)
}
