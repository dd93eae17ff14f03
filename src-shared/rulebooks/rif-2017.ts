import { m } from '../text/message.ts'
import { HOUR, timeOfDay } from '../time.ts'
import type { FuturesRules, RifRules, SuspensionRules } from './rulebook.ts'

const suspensions: SuspensionRules = {
  statedIn: 'rif-2017',
  powers: {
    market: ['board'],
    technical: ['board'],
    clearing: ['board', 'officer'],
    index: ['board', 'chair'],
    'error-trade': ['board', 'officer'],
  },
  endsWithSession: true,
  citations: {
    market: { 'HALT-1': '39.2', 'HALT-2': '39.2', 'HALT-4': '39.2' },
    technical: { 'HALT-1': '39.2', 'HALT-2': '39.2', 'HALT-4': '39.2' },
    chair: { 'HALT-1': '39.2', 'HALT-2': '39.2', 'HALT-4': '39.2' },
    clearing: { 'HALT-1': '40.1', 'HALT-2': '39.2', 'HALT-4': '40.2' },
    index: { 'HALT-1': '42', 'HALT-2': '39.2', 'HALT-4': '42' },
    'error-trade': { 'HALT-1': '54', 'HALT-2': '39.2', 'HALT-4': '54' },
  },
}

export const rif: RifRules = {
  product: 'futures',
  soleRulebook: 'rif-2017',
  calendarSetBy: ['board'],
  amendmentNoticeDays: 14,
  resultsBy: timeOfDay(14, 30),
  handOverBy: timeOfDay(16),
  decisionFaxWithin: 2 * HOUR,
  suspensions,
}

export const rif2017: FuturesRules = {
  id: 'rif-2017',
  shortName: m('RIF', 'RIF'),
  inForce: true,
  product: 'futures',
  market: 'RIF',
  unit: 'contract',
  ownCodes: null,
  session: { opensWith: 'continuous', canStartEarlier: false },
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
  suspensions,
  numberedBy: 'paragraphs',
  // oxfmt-ignore
  citations: {
    'NUM-1': '41', 'NUM-2': '41', 'TIM-2': '21', 'TIM-3': '21', 'TIM-4': '', 'TIM-5': '21', 'TIM-6': '28.6, 29.2',
    'INS-1': '34, 41', 'INS-2': '', 'MEM-1': '5', 'MEM-2': '4-7', 'MEM-3': '8-13', 'MEM-4': '24-25', 'MEM-5': '',
    'MM-1': '14-18', 'MM-2': '16.3', 'ORD-1': '26', 'ORD-2': '25.1 e', 'ORD-3': '22-23, 28', 'ORD-4': '26',
    'ORD-5': '28', 'ORD-6': '28.4', 'ORD-7': '28', 'ORD-8': '29', 'ORD-9': '28-30', 'ORD-10': '41', 'STP-1': '27',
    'STP-2': '27', 'STP-3': '27', 'STP-4': '27', 'STP-5': '27.3-4', 'STP-6': '27', 'COV-1': '', 'COV-2': '',
    'COV-3': '', 'COV-4': '', 'COV-5': '', 'MAT-1': '31', 'MAT-2': '23', 'AUC-1': '32', 'AUC-2': '32', 'AUC-3': '32',
    'AUC-4': '32', 'AUC-6': '32.2', 'BAND-1': '33-35, 41', 'BAND-2': '33, 36, 41', 'BAND-3': '41', 'BAL-1': '36.3, 41',
    'BAL-2': '26', 'BAL-3': '37, 38.1', 'BAL-4': '38.2', 'BAL-5': '38.1', 'BAL-6': '21.2-3, 23, 29.2', 'OTC-1': '',
    'OTC-2': '', 'OTC-3': '', 'OTC-4': '', 'OTC-5': '', 'OTC-6': '', 'OTC-7': '', 'FAX-1': '', 'FAX-2': '',
    'FAX-3': '', 'TPR-1': '', 'TPR-2': '', 'TPR-3': '', 'TPR-4': '', 'HALT-1': '39-40, 42, 54', 'HALT-2': '39.2',
    'HALT-3': '39.3', 'HALT-4': '39, 40.2', 'HALT-6': '21.2, 39.1', 'HALT-7': '39.1', 'HALT-8': '39-40',
    'ERR-1': '43, 47', 'ERR-2': '43.1, 55', 'ERR-3': '43-44, 48.1', 'ERR-4': '44-46', 'ERR-5': '48', 'ERR-6': '47.1',
    'ERR-7': '49-51', 'ERR-8': '52-53', 'ERR-9': '20, 47.2', 'CLR-1': '51', 'PUB-1': '', 'PUB-2': '', 'PUB-3': '56',
    'REG-1': '', 'AMD-3': '2',
  },
}
