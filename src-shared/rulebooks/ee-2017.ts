import { m } from '../text/message.ts'
import { MINUTE, timeOfDay } from '../time.ts'
import type { CertificateRules } from './rulebook.ts'

export const ee2017: CertificateRules = {
  id: 'ee-2017',
  shortName: m('EE', 'EE'),
  inForce: true,
  product: 'certificates',
  market: 'RPM',
  unit: 'toe',
  ownCodes: [
    { pattern: /^PMEF$/, shownAs: 'PMEF', indexName: 'TGEef', lastDay: () => '2019-06-30' },
    { pattern: /^PMEF_F$/, shownAs: 'PMEF_F', indexName: 'TGEeff' },
    {
      pattern: /^PMEF-20(\d\d)$/,
      shownAs: 'PMEF-20XX',
      indexName: 'TGEef$1',
      lastDay: (code) => `${Number(code.slice(-4)) + 1}-06-30`,
    },
  ],
  session: { opensWith: 'fixing', fixingLasts: MINUTE, canStartEarlier: true },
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
  figuresDue: { when: 'morning', by: timeOfDay(9, 30) },
  otc: {
    enteredBy: 'seller',
    checksCoverOnEntry: false,
    tprNamesOtcCode: false,
    confirmedCanBeWithdrawn: false,
    acceptanceOrder: 'confirmation',
    fax: true,
  },
  suspensions: null,
  numberedBy: 'paragraphs',
  // oxfmt-ignore
  citations: {
    'NUM-1': '16', 'NUM-2': 'annexes 1-3', 'TIM-2': '17', 'TIM-3': '17, 36', 'TIM-4': '18', 'TIM-5': '', 'TIM-6': '24',
    'INS-1': '6, 15', 'INS-2': '6', 'MEM-1': '14', 'MEM-2': '', 'MEM-3': '', 'MEM-4': '8-9', 'MEM-5': '', 'MM-1': '',
    'MM-2': '', 'ORD-1': '19', 'ORD-2': '19.2', 'ORD-3': '18, 24', 'ORD-4': '19.2', 'ORD-5': '21, 24', 'ORD-6': '23',
    'ORD-7': '22', 'ORD-8': '27', 'ORD-9': '22, 27', 'ORD-10': '', 'STP-1': '25', 'STP-2': '25', 'STP-3': '25',
    'STP-4': '25', 'STP-5': '25.7', 'STP-6': '25', 'COV-1': '26', 'COV-2': '26', 'COV-3': '26', 'COV-4': '18',
    'COV-5': '18, 40', 'MAT-1': '31', 'MAT-2': '18', 'AUC-1': '28', 'AUC-2': '30', 'AUC-3': '30', 'AUC-4': '30',
    'AUC-6': '29', 'BAND-1': '', 'BAND-2': '', 'BAND-3': '', 'BAL-1': '', 'BAL-2': '', 'BAL-3': '', 'BAL-4': '',
    'BAL-5': '', 'BAL-6': '', 'OTC-1': '36, 40', 'OTC-2': '37, 39', 'OTC-3': '', 'OTC-4': '40', 'OTC-5': '40',
    'OTC-6': '40', 'OTC-7': '38', 'FAX-1': '35', 'FAX-2': '35', 'FAX-3': '35', 'TPR-1': '43-45', 'TPR-2': '46-47',
    'TPR-3': '46-47', 'TPR-4': '46-47', 'HALT-1': '', 'HALT-2': '', 'HALT-3': '', 'HALT-4': '', 'HALT-6': '',
    'HALT-7': '', 'HALT-8': '', 'ERR-1': '', 'ERR-2': '', 'ERR-3': '', 'ERR-4': '', 'ERR-5': '', 'ERR-6': '',
    'ERR-7': '', 'ERR-8': '', 'ERR-9': '', 'CLR-1': '49', 'PUB-1': '48', 'PUB-2': '18, 32-33, 40, 42', 'PUB-3': '',
    'REG-1': '2, 6-7, 11, 15', 'AMD-3': '',
  },
}
