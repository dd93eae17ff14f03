import { timeOfDay } from '#shared/time.ts'
import type { Rulebook } from './rulebook.ts'

export const rif2017: Rulebook = {
  id: 'rif-2017',
  market: 'RIF',
  unit: 'contract',
  codes: null,
  session: { opensWith: 'continuous', start: timeOfDay(8), end: timeOfDay(14), earliestStart: timeOfDay(8) },
  entryHours: null,
  modifiesThroughoutPreAuction: false,
  validities: {
    expiry: 'open',
    date: 'open',
    day: 'open',
    timed: 'continuous',
    phase: 'open',
    fak: 'continuous',
    fok: 'continuous',
  },
  validWithoutPrice: ['fak', 'fok'],
  localOrders: { keepEntryHours: false, lapse: true },
  stops: { watch: 'anything', withinOneSession: true },
  evenAuction: 'draw-extremes',
  figuresDue: null,
  otc: null,
  futures: {
    staticWidth: 10_00,
    dynamicWidth: { year: 1_50, quarter: 2_00, month: 3_00 },
    largestOrder: { year: 10, quarter: 25, month: 50 },
  },
}
