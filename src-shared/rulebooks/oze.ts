import { m } from '../text/message.ts'
import { MINUTE, timeOfDay } from '../time.ts'
import type { CertificateRules, RpmRules, SuspensionRules } from './rulebook.ts'

const suspensions: SuspensionRules = {
  statedIn: 'oze',
  powers: {
    market: ['board', 'officer'],
    technical: ['chair', 'board', 'officer'],
    clearing: ['board', 'officer'],
    index: [],
    'error-trade': [],
  },
  endsWithSession: false,
  citations: {
    market: { 'HALT-1': '47a.2', 'HALT-2': '47a.2', 'HALT-4': '47a.2' },
    technical: { 'HALT-1': '47a.2', 'HALT-2': '47a.2', 'HALT-4': '47a.2' },
    chair: { 'HALT-1': '47a.3', 'HALT-2': '47a.3', 'HALT-4': '47a.3' },
    clearing: { 'HALT-1': '47b.1', 'HALT-2': '47b.1', 'HALT-4': '47b.2' },
    index: {},
    'error-trade': {},
  },
}

/** The RPM's rulebooks agree on these, except that only this one speaks of suspensions (HALT-1). */
export const rpm: RpmRules = {
  product: 'certificates',
  soleRulebook: null,
  calendarSetBy: ['board', 'officer'],
  amendmentNoticeDays: 0,
  calendarNoticeDays: 14,
  resultsBy: timeOfDay(14, 30),
  handOverBy: timeOfDay(16),
  suspensions,
}

export const oze: CertificateRules = {
  id: 'oze',
  shortName: m('OZE', 'OZE'),
  inForce: true,
  product: 'certificates',
  market: 'RPM',
  unit: 'MWh',
  ownCodes: [
    { pattern: /^PMOZE$/, shownAs: 'PMOZE', indexName: 'TGEoze' },
    { pattern: /^PMOZE_A$/, shownAs: 'PMOZE_A', indexName: 'TGEozea' },
    { pattern: /^PMOZE-BIO$/, shownAs: 'PMOZE-BIO', indexName: 'TGEozebio' },
  ],
  session: { opensWith: 'fixing', fixingLasts: MINUTE, canStartEarlier: true },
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
  figuresDue: { when: 'evening', by: timeOfDay(18, 30) },
  otc: {
    enteredBy: 'either',
    checksCoverOnEntry: true,
    tprNamesOtcCode: true,
    confirmedCanBeWithdrawn: true,
    acceptanceOrder: 'entry',
    fax: false,
  },
  suspensions,
  numberedBy: 'paragraphs',
  // oxfmt-ignore
  citations: {
    'NUM-1': '17', 'NUM-2': 'annexes 1-3', 'TIM-2': '18', 'TIM-3': '18, 36', 'TIM-4': '19', 'TIM-5': '', 'TIM-6': '25',
    'INS-1': '16', 'INS-2': '', 'MEM-1': '14', 'MEM-2': '', 'MEM-3': '', 'MEM-4': '8-9', 'MEM-5': '14.2', 'MM-1': '',
    'MM-2': '', 'ORD-1': '20', 'ORD-2': '20.2', 'ORD-3': '19, 25', 'ORD-4': '20.2', 'ORD-5': '22, 25', 'ORD-6': '24',
    'ORD-7': '23', 'ORD-8': '28', 'ORD-9': '23, 28', 'ORD-10': '', 'STP-1': '26', 'STP-2': '26', 'STP-3': '26',
    'STP-4': '26', 'STP-5': '26.3-4', 'STP-6': '26', 'COV-1': '27', 'COV-2': '27', 'COV-3': '27', 'COV-4': '19',
    'COV-5': '19, 39', 'MAT-1': '32', 'MAT-2': '19', 'AUC-1': '29', 'AUC-2': '31', 'AUC-3': '31', 'AUC-4': '31',
    'AUC-6': '30', 'BAND-1': '', 'BAND-2': '', 'BAND-3': '', 'BAL-1': '', 'BAL-2': '', 'BAL-3': '', 'BAL-4': '',
    'BAL-5': '', 'BAL-6': '', 'OTC-1': '36, 39', 'OTC-2': '37-38', 'OTC-3': '37.3-4', 'OTC-4': '39', 'OTC-5': '39',
    'OTC-6': '39', 'OTC-7': '', 'FAX-1': '35', 'FAX-2': '', 'FAX-3': '', 'TPR-1': '42-44', 'TPR-2': '45-46',
    'TPR-3': '45-46', 'TPR-4': '45-46', 'HALT-1': '47a-47b', 'HALT-2': '47a.2-3, 47b.1', 'HALT-3': '47a.4',
    'HALT-4': '47a, 47b.2', 'HALT-6': '47a.1', 'HALT-7': '47a.1', 'HALT-8': '47a-47b', 'ERR-1': '', 'ERR-2': '',
    'ERR-3': '', 'ERR-4': '', 'ERR-5': '', 'ERR-6': '', 'ERR-7': '', 'ERR-8': '', 'ERR-9': '', 'CLR-1': '48',
    'PUB-1': '47', 'PUB-2': '19, 33-34, 39, 41', 'PUB-3': '', 'REG-1': '2-7, 11, 16', 'AMD-3': '',
  },
}
