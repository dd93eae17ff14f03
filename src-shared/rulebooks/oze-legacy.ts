import { m } from '../text/message.ts'
import { ee2017 } from './ee-2017.ts'
import type { CertificateRules } from './rulebook.ts'

/** The white certificates' rulebook grew out of this one, so it is told here by its differences. */
export const ozeLegacy: CertificateRules = {
  ...ee2017,
  id: 'oze-legacy',
  shortName: m('early OZE', 'dawne OZE'),
  inForce: false,
  unit: 'MWh',
  ownCodes: null,
  stops: { watch: 'own-last-price', withinOneSession: false },
  evenAuction: 'mean',
  numberedBy: 'points',
  // oxfmt-ignore
  citations: {
    'NUM-1': '3.8.6.1', 'NUM-2': '3.8.6.1', 'TIM-2': '3.8.1', 'TIM-3': '3.8.1, 3.9.1 c', 'TIM-4': '3.8.2', 'TIM-5': '',
    'TIM-6': '3.8.6.7', 'INS-1': '', 'INS-2': '', 'MEM-1': '', 'MEM-2': '', 'MEM-3': '', 'MEM-4': '', 'MEM-5': '',
    'MM-1': '', 'MM-2': '', 'ORD-1': '3.8.6.2', 'ORD-2': '3.8.6.2', 'ORD-3': '3.8.6.7', 'ORD-4': '3.8.6.2',
    'ORD-5': '3.8.6.5-8', 'ORD-6': '', 'ORD-7': '3.8.6.6', 'ORD-8': '3.8.6.9-12', 'ORD-9': '3.8.6.10-13', 'ORD-10': '',
    'STP-1': '3.8.6.4', 'STP-2': '3.8.6.4', 'STP-3': '', 'STP-4': '3.8.6.4', 'STP-5': '', 'STP-6': '',
    'COV-1': '3.8.2', 'COV-2': '3.8.2', 'COV-3': '3.8.2', 'COV-4': '3.8.2', 'COV-5': '3.8.2, 3.9.2',
    'MAT-1': '3.8.7.2', 'MAT-2': '3.8.2', 'AUC-1': '3.8.7.1 a', 'AUC-2': '3.8.7.1 d', 'AUC-3': '3.8.7.1 d',
    'AUC-4': '3.8.7.1 d', 'AUC-6': '3.8.7.1 b', 'BAND-1': '', 'BAND-2': '', 'BAND-3': '', 'BAL-1': '', 'BAL-2': '',
    'BAL-3': '', 'BAL-4': '', 'BAL-5': '', 'BAL-6': '', 'OTC-1': '3.9.1 c, 3.9.2', 'OTC-2': '3.9.1 d', 'OTC-3': '',
    'OTC-4': '3.9.2', 'OTC-5': '3.9.2', 'OTC-6': '3.9.2', 'OTC-7': '', 'FAX-1': '3.9.1 b', 'FAX-2': '3.9.1 b',
    'FAX-3': '3.9.1 b', 'TPR-1': '', 'TPR-2': '', 'TPR-3': '', 'TPR-4': '', 'HALT-1': '', 'HALT-2': '', 'HALT-3': '',
    'HALT-4': '', 'HALT-6': '', 'HALT-7': '', 'HALT-8': '', 'ERR-1': '', 'ERR-2': '', 'ERR-3': '', 'ERR-4': '',
    'ERR-5': '', 'ERR-6': '', 'ERR-7': '', 'ERR-8': '', 'ERR-9': '', 'CLR-1': '3.8.2', 'PUB-1': '',
    'PUB-2': '3.8.8, 3.9.2', 'PUB-3': '', 'REG-1': '', 'AMD-3': '',
  },
}
