import type { ComponentType, ReactNode } from 'react'
import { ErrorBoundary } from '../kit/index.ts'

/**
 * Each slot with the props that its components get. A screen declares one of its own with
 * `declare module '#renderer/shell/slots.tsx' { interface Slots { scans: { id: string } } }`.
 */
export interface Slots {
  /** Wraps the whole desk, and draws its children only when they may be seen. */
  gate: { children: ReactNode }
  /** The venue's name in the top bar. */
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

/** What each slot draws, in order; among gates, the first is outermost. */
export type SlotContents = { [Name in keyof Slots]: ComponentType<Slots[Name]>[] }

/** Filled by `compose`. */
export const slotContents: Partial<SlotContents> = {}

interface SlotProps<Name extends keyof Slots> {
  name: Name
  props: Slots[Name]
}

export function Slot<Name extends keyof Slots>({ name, props }: SlotProps<Name>): ReactNode {
  const components: ComponentType<Slots[Name]>[] = slotContents[name] ?? []
  return components.map((Component, index) => (
    <ErrorBoundary key={index}>
      <Component {...props} />
    </ErrorBoundary>
  ))
}

export function Gates({ children }: { children: ReactNode }): ReactNode {
  return (slotContents.gate ?? []).reduceRight((inner, Gate) => <Gate>{inner}</Gate>, children)
}
