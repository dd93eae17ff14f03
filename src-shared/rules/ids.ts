/** Every rule, in the order in which they are listed. */
// oxfmt-ignore
export const RULE_IDS = [
  'NUM-1', 'NUM-2', 'NUM-3', 'NUM-4', 'TIM-1', 'TIM-2', 'TIM-3', 'TIM-4', 'TIM-5', 'TIM-6', 'TIM-7', 'TIM-8', 'INS-1',
  'INS-2', 'MEM-1', 'MEM-2', 'MEM-3', 'MEM-4', 'MEM-5', 'MM-1', 'MM-2', 'ORD-1', 'ORD-2', 'ORD-3', 'ORD-4', 'ORD-5',
  'ORD-6', 'ORD-7', 'ORD-8', 'ORD-9', 'ORD-10', 'ORD-11', 'STP-1', 'STP-2', 'STP-3', 'STP-4', 'STP-5', 'STP-6',
  'COV-1', 'COV-2', 'COV-3', 'COV-4', 'COV-5', 'MAT-1', 'MAT-2', 'AUC-1', 'AUC-2', 'AUC-3', 'AUC-4', 'AUC-5', 'AUC-6',
  'BAND-1', 'BAND-2', 'BAND-3', 'BAL-1', 'BAL-2', 'BAL-3', 'BAL-4', 'BAL-5', 'BAL-6', 'OTC-1', 'OTC-2', 'OTC-3',
  'OTC-4', 'OTC-5', 'OTC-6', 'OTC-7', 'FAX-1', 'FAX-2', 'FAX-3', 'FAX-4', 'FAX-5', 'TPR-1', 'TPR-2', 'TPR-3', 'TPR-4',
  'HALT-1', 'HALT-2', 'HALT-3', 'HALT-4', 'HALT-5', 'HALT-6', 'HALT-7', 'HALT-8', 'HALT-9', 'ERR-1', 'ERR-2', 'ERR-3',
  'ERR-4', 'ERR-5', 'ERR-6', 'ERR-7', 'ERR-8', 'ERR-9', 'CLR-1', 'CLR-2', 'CLR-3', 'CLR-4', 'PUB-1', 'PUB-2', 'PUB-3',
  'REG-1', 'COR-1', 'COR-2', 'COR-3', 'COR-4', 'LIVE-1', 'LIVE-2', 'LIVE-3', 'LIVE-4', 'LIVE-5', 'LIVE-6', 'LIVE-7',
  'LIVE-8', 'AMD-1', 'AMD-2', 'AMD-3', 'AMD-4',
] as const

export type RuleId = (typeof RULE_IDS)[number]

/** The rules that are wholly our rulings, for which no rulebook is asked to give a place. */
// oxfmt-ignore
export type OurRuling =
  | `${'COR' | 'LIVE'}-${number}`
  | 'NUM-3' | 'NUM-4' | 'TIM-1' | 'TIM-7' | 'TIM-8' | 'ORD-11' | 'AUC-5'
  | 'FAX-4' | 'FAX-5' | 'HALT-5' | 'HALT-9' | 'CLR-2' | 'CLR-3' | 'CLR-4' | 'AMD-1' | 'AMD-2' | 'AMD-4'
