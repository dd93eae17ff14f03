import { m, type Language, type Message } from '../text/message.ts'
import { RULEBOOK_IDS, type RulebookId } from '../vocabulary.ts'
import { placeOfBasis } from './bases.ts'

/** Places in each rulebook, in the order of `RULEBOOK_IDS`. `47a.2-3` is §47a, paragraphs 2 to 3. */
type Places = readonly [ee?: string, oze?: string, legacy?: string, rif?: string]

/** Every rule, in the order in which they are listed. One with no places is purely our ruling. */
const PLACES = {
  'NUM-1': ['16', '17', '3.8.6.1', '41'],
  'NUM-2': ['annexes 1-3', 'annexes 1-3', '3.8.6.1', '41'],
  'NUM-3': [],
  'NUM-4': [],
  'TIM-1': [],
  'TIM-2': ['17', '18', '3.8.1', '21'],
  'TIM-3': ['17, 36', '18, 36', '3.8.1, 3.9.1 c', '21'],
  'TIM-4': ['18', '19', '3.8.2'],
  'TIM-5': ['', '', '', '21'],
  'TIM-6': ['24', '25', '3.8.6.7', '28.6, 29.2'],
  'TIM-7': [],
  'TIM-8': [],
  'INS-1': ['6, 15', '16', '', '34, 41'],
  'INS-2': ['6'],
  'MEM-1': ['14', '14', '', '5'],
  'MEM-2': ['', '', '', '4-7'],
  'MEM-3': ['', '', '', '8-13'],
  'MEM-4': ['8-9', '8-9', '', '24-25'],
  'MEM-5': ['', '14.2'],
  'MM-1': ['', '', '', '14-18'],
  'MM-2': ['', '', '', '16.3'],
  'ORD-1': ['19', '20', '3.8.6.2', '26'],
  'ORD-2': ['19.2', '20.2', '3.8.6.2', '25.1 e'],
  'ORD-3': ['18, 24', '19, 25', '3.8.6.7', '22-23, 28'],
  'ORD-4': ['19.2', '20.2', '3.8.6.2', '26'],
  'ORD-5': ['21, 24', '22, 25', '3.8.6.5-8', '28'],
  'ORD-6': ['23', '24', '', '28.4'],
  'ORD-7': ['22', '23', '3.8.6.6', '28'],
  'ORD-8': ['27', '28', '3.8.6.9-12', '29'],
  'ORD-9': ['22, 27', '23, 28', '3.8.6.10-13', '28-30'],
  'ORD-10': ['', '', '', '41'],
  'ORD-11': [],
  'STP-1': ['25', '26', '3.8.6.4', '27'],
  'STP-2': ['25', '26', '3.8.6.4', '27'],
  'STP-3': ['25', '26', '', '27'],
  'STP-4': ['25', '26', '3.8.6.4', '27'],
  'STP-5': ['25.7', '26.3-4', '', '27.3-4'],
  'STP-6': ['25', '26', '', '27'],
  'COV-1': ['26', '27', '3.8.2'],
  'COV-2': ['26', '27', '3.8.2'],
  'COV-3': ['26', '27', '3.8.2'],
  'COV-4': ['18', '19', '3.8.2'],
  'COV-5': ['18, 40', '19, 39', '3.8.2, 3.9.2'],
  'MAT-1': ['31', '32', '3.8.7.2', '31'],
  'MAT-2': ['18', '19', '3.8.2', '23'],
  'AUC-1': ['28', '29', '3.8.7.1 a', '32'],
  'AUC-2': ['30', '31', '3.8.7.1 d', '32'],
  'AUC-3': ['30', '31', '3.8.7.1 d', '32'],
  'AUC-4': ['30', '31', '3.8.7.1 d', '32'],
  'AUC-5': [],
  'AUC-6': ['29', '30', '3.8.7.1 b', '32.2'],
  'BAND-1': ['', '', '', '33-35, 41'],
  'BAND-2': ['', '', '', '33, 36, 41'],
  'BAND-3': ['', '', '', '41'],
  'BAL-1': ['', '', '', '36.3, 41'],
  'BAL-2': ['', '', '', '26'],
  'BAL-3': ['', '', '', '37, 38.1'],
  'BAL-4': ['', '', '', '38.2'],
  'BAL-5': ['', '', '', '38.1'],
  'BAL-6': ['', '', '', '21.2-3, 23, 29.2'],
  'OTC-1': ['36, 40', '36, 39', '3.9.1 c, 3.9.2'],
  'OTC-2': ['37, 39', '37-38', '3.9.1 d'],
  'OTC-3': ['', '37.3-4'],
  'OTC-4': ['40', '39', '3.9.2'],
  'OTC-5': ['40', '39', '3.9.2'],
  'OTC-6': ['40', '39', '3.9.2'],
  'OTC-7': ['38'],
  'FAX-1': ['35', '35', '3.9.1 b'],
  'FAX-2': ['35', '', '3.9.1 b'],
  'FAX-3': ['35', '', '3.9.1 b'],
  'FAX-4': [],
  'FAX-5': [],
  'TPR-1': ['43-45', '42-44'],
  'TPR-2': ['46-47', '45-46'],
  'TPR-3': ['46-47', '45-46'],
  'TPR-4': ['46-47', '45-46'],
  'HALT-1': ['', '47a-47b', '', '39-40, 42, 54'],
  'HALT-2': ['', '47a.2-3, 47b.1', '', '39.2'],
  'HALT-3': ['', '47a.4', '', '39.3'],
  'HALT-4': ['', '47a, 47b.2', '', '39, 40.2'],
  'HALT-5': [],
  'HALT-6': ['', '47a.1', '', '21.2, 39.1'],
  'HALT-7': ['', '47a.1', '', '39.1'],
  'HALT-8': ['', '47a-47b', '', '39-40'],
  'HALT-9': [],
  'ERR-1': ['', '', '', '43, 47'],
  'ERR-2': ['', '', '', '43.1, 55'],
  'ERR-3': ['', '', '', '43-44, 48.1'],
  'ERR-4': ['', '', '', '44-46'],
  'ERR-5': ['', '', '', '48'],
  'ERR-6': ['', '', '', '47.1'],
  'ERR-7': ['', '', '', '49-51'],
  'ERR-8': ['', '', '', '52-53'],
  'ERR-9': ['', '', '', '20, 47.2'],
  'CLR-1': ['49', '48', '3.8.2', '51'],
  'CLR-2': [],
  'CLR-3': [],
  'CLR-4': [],
  'PUB-1': ['48', '47'],
  'PUB-2': ['18, 32-33, 40, 42', '19, 33-34, 39, 41', '3.8.8, 3.9.2'],
  'PUB-3': ['', '', '', '56'],
  'REG-1': ['2, 6-7, 11, 15', '2-7, 11, 16'],
  'COR-1': [],
  'COR-2': [],
  'COR-3': [],
  'COR-4': [],
  'LIVE-1': [],
  'LIVE-2': [],
  'LIVE-3': [],
  'LIVE-4': [],
  'LIVE-5': [],
  'LIVE-6': [],
  'LIVE-7': [],
  'LIVE-8': [],
} as const satisfies Record<string, Places>

export type RuleId = keyof typeof PLACES

export const isRuleId = (text: string): text is RuleId => Object.hasOwn(PLACES, text)

export const RULE_IDS: readonly RuleId[] = Object.keys(PLACES).filter(isRuleId)

export const RULEBOOK_SHORT_NAMES: Record<RulebookId, Message> = {
  'ee-2017': m('EE', 'EE'),
  oze: m('OZE', 'OZE'),
  'oze-legacy': m('early OZE', 'dawne OZE'),
  'rif-2017': m('RIF', 'RIF'),
}

function printPlace(place: string, rulebook: RulebookId, language: Language): string {
  const dashed = place.replace('-', '–')
  if (place.startsWith('annexes'))
    return dashed.replace('annexes ', language === 'pl' ? 'załączniki\u00a0nr\u00a0' : 'annexes\u00a0')
  if (rulebook === 'oze-legacy') return `${language === 'pl' ? 'pkt' : 'point'}\u00a0${dashed}`
  return `§${language === 'pl' ? dashed.replace('.', '\u00a0ust.\u00a0') : dashed}`
}

/** Where one rulebook itself states the rule. */
export function ownCitation(rule: RuleId, rulebook: RulebookId, language: Language, basis?: unknown): string | null {
  const places: Places = PLACES[rule]
  const listed = placeOfBasis(rule, rulebook === 'rif-2017', basis) || places[RULEBOOK_IDS.indexOf(rulebook)]
  if (!listed) return null
  return listed
    .split(', ')
    .map((place) => printPlace(place, rulebook, language))
    .join(', ')
}

function namedCitation(rule: RuleId, rulebook: RulebookId, language: Language, basis?: unknown): string | null {
  const own = ownCitation(rule, rulebook, language, basis)
  return own && `${RULEBOOK_SHORT_NAMES[rulebook][language]} ${own}`
}

/**
 * The § behind a rule, as `§47a.2–3` or `§47a ust. 2–3`; null where the rule is only our ruling.
 * Without a rulebook it names each one in force that has the rule: `EE §16; OZE §17; RIF §41`.
 * A suspension's `basis` narrows it to the § of that ground.
 */
export function citation(
  rule: string,
  rulebook: RulebookId | null,
  language: Language,
  basis?: unknown,
): string | null {
  if (!isRuleId(rule)) return null
  if (rulebook === null) {
    const inForce = RULEBOOK_IDS.filter((id) => id !== 'oze-legacy')
    return inForce.flatMap((id) => namedCitation(rule, id, language) ?? []).join('; ') || null
  }
  // HALT-1: only the OZE rulebook speaks of halts, and we apply it to the whole RPM.
  const borrowed = rule.startsWith('HALT-') && rulebook !== 'oze' && rulebook !== 'rif-2017'
  return borrowed ? namedCitation(rule, 'oze', language, basis) : ownCitation(rule, rulebook, language, basis)
}
