import { timeOfDay } from '#shared/time.ts'
import type { Rulebook } from './rulebook.ts'

export const ee2017: Rulebook = {
  id: 'ee-2017',
  market: 'RPM',
  unit: 'toe',
  codes: [
    { pattern: /^PMEF$/, shownAs: 'PMEF', lastDay: () => '2019-06-30' },
    { pattern: /^PMEF_F$/, shownAs: 'PMEF_F' },
    { pattern: /^PMEF-20\d\d$/, shownAs: 'PMEF-20XX', lastDay: (code) => `${Number(code.slice(-4)) + 1}-06-30` },
  ],
  session: { opensWith: 'fixing', start: timeOfDay(11), end: timeOfDay(13, 30), earliestStart: 0 },
  entryHours: { from: timeOfDay(9, 30), to: timeOfDay(15) },
  modifiesThroughoutPreAuction: true,
  validities: {
    expiry: 'open',
    date: 'open',
    day: 'open',
    timed: 'open',
    auction: 'preAuction',
    fak: 'continuous',
    fok: 'continuous',
  },
  validWithoutPrice: ['fak'],
  localOrders: { keepEntryHours: false, lapse: false },
  stops: { watch: 'anything', withinOneSession: false },
  evenAuction: 'draw-extremes',
  figuresDue: 'morning',
  otc: {
    enteredBy: 'seller',
    checksCoverOnEntry: false,
    tprNamesOtcCode: false,
    confirmedCanBeWithdrawn: false,
    acceptanceOrder: 'confirmation',
    minimumQuantity: 1_000_000,
    fax: true,
  },
  futures: null,
}
