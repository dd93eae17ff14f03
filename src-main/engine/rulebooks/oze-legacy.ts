import { ee2017 } from './ee-2017.ts'
import type { Rulebook } from './rulebook.ts'

/** The white certificates' rulebook grew out of this one, so it is told here by its differences. */
export const ozeLegacy: Rulebook = {
  ...ee2017,
  id: 'oze-legacy',
  unit: 'MWh',
  codes: null,
  entryHours: null,
  stops: { watch: 'own-last-price', withinOneSession: false },
  evenAuction: 'mean',
  otc: ee2017.otc && { ...ee2017.otc, minimumQuantity: 1 },
}
