import { timeOfDay } from '#shared/time.ts'
import type { Rulebook } from './rulebook.ts'

export const oze: Rulebook = {
  id: 'oze',
  market: 'RPM',
  unit: 'MWh',
  codes: [{ pattern: /^PMOZE(?:_A|-BIO)?$/, shownAs: 'PMOZE, PMOZE_A, PMOZE-BIO' }],
  session: { opensWith: 'fixing', start: timeOfDay(11), end: timeOfDay(13, 30), earliestStart: 0 },
  entryHours: { from: timeOfDay(9, 30), to: timeOfDay(13, 30) },
  modifiesThroughoutPreAuction: false,
  validities: {
    expiry: 'open',
    date: 'open',
    day: 'sessionDay',
    timed: 'continuous',
    phase: 'sessionDay',
    fak: 'continuous',
    fok: 'continuous',
  },
  validWithoutPrice: ['fak', 'fok'],
  localOrders: { keepEntryHours: true, lapse: true },
  stops: { watch: 'anything', withinOneSession: true },
  evenAuction: 'draw-extremes',
  figuresDue: 'evening',
  otc: {
    enteredBy: 'either',
    checksCoverOnEntry: true,
    tprNamesOtcCode: true,
    confirmedCanBeWithdrawn: true,
    acceptanceOrder: 'entry',
    minimumQuantity: 1,
    fax: false,
  },
  futures: null,
}
