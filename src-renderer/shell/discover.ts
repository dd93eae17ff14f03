import { GROUPS, screens, type Screen } from './screen.ts'
import { fillings, type AnyFilling } from './slots.tsx'

const foundScreens = import.meta.glob<Screen>('../screens/*/screen.{ts,tsx}', { eager: true, import: 'default' })
const foundFillings = import.meta.glob<AnyFilling>('../screens/*/slot-*.tsx', { eager: true, import: 'default' })

const byOrder = (a: { order?: number }, b: { order?: number }): number => (a.order ?? 50) - (b.order ?? 50)
const groupOf = ({ group }: Screen): number => (group ? GROUPS.indexOf(group) : GROUPS.length)

/** Screens announce themselves by their files' names, so no list of them is kept. */
export function discoverScreens(): void {
  screens.push(...Object.values(foundScreens).toSorted((a, b) => groupOf(a) - groupOf(b) || byOrder(a, b)))
  fillings.push(...Object.values(foundFillings).toSorted(byOrder))
}
