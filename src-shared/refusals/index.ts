import { UNAMENDED_RULES } from '../amendments/in-force.ts'
import { inBrackets } from '../amendments/words.ts'
import { nameField } from '../text/field-names.ts'
import { formatTimeOfDay } from '../text/format.ts'
import type { Sentence } from '../text/message.ts'
import { sentence, type Values } from '../text/translate.ts'
import type { RulebookId } from '../vocabulary.ts'
import { amendmentReasons } from './amendments.ts'
import { contractReasons } from './contracts.ts'
import { decisionReasons } from './decisions.ts'
import { errorTradeReasons } from './error-trades.ts'
import { generalReasons } from './general.ts'
import { marketMakerReasons } from './market-makers.ts'
import { membershipReasons } from './membership.ts'
import { otcReasons } from './otc.ts'
import { peopleReasons } from './people.ts'
import type { RefusalCode } from './refusal.ts'
import { registryReasons } from './registry.ts'
import { supervisionReasons } from './supervision.ts'
import { surveillanceReasons } from './surveillance.ts'
import { tradingReasons } from './trading.ts'
import { trayReasons } from './tray.ts'
import { venueReasons } from './venue.ts'

const REASONS = {
  ...generalReasons,
  ...venueReasons,
  ...amendmentReasons,
  ...tradingReasons,
  ...supervisionReasons,
  ...otcReasons,
  ...trayReasons,
  ...errorTradeReasons,
  ...registryReasons,
  ...membershipReasons,
  ...contractReasons,
  ...surveillanceReasons,
  ...decisionReasons,
  ...peopleReasons,
  ...marketMakerReasons,
}
export type ReasonName = keyof typeof REASONS

/** A refusal is data. Its words and its § are found when it is shown. */
export interface Refusal {
  code: RefusalCode
  rule: string | null
  reason: ReasonName
  values: Values
  /** Whose § to cite. */
  rulebook: RulebookId | null
  /** In a batch, the place of the refused command, from 0. */
  index?: number
}

export const isReasonName = (name: string): name is ReasonName => Object.hasOwn(REASONS, name)

export function refusal(reason: ReasonName, values: Values = {}, rulebook: RulebookId | null = null): Refusal {
  const { code, rule } = REASONS[reason]
  return { code, rule, reason, values, rulebook }
}

const { otcFrom, otcTo, suspensionHours } = UNAMENDED_RULES.RPM

/** Refusals that were journaled before the rules could be amended hold no figures. */
const FORMER_FIGURES = {
  otcFrom: formatTimeOfDay(otcFrom.value),
  otcTo: formatTimeOfDay(otcTo.value),
  hours: suspensionHours.value,
}

/** For whoever wrote the command's JSON: it calls a field by its key. */
export const tellScenarioRefusal = ({ reason, values }: Refusal): Sentence =>
  sentence(REASONS[reason].text, { ...FORMER_FIGURES, ...values, amended: inBrackets(values) })

const NAMES_A_FIELD = ['field', 'first', 'second']

/** What is wrong and what would work, without the §. */
export function tellRefusal(refused: Refusal): Sentence {
  if (refused.code !== 'invalid') return tellScenarioRefusal(refused)
  const values = { ...refused.values }
  for (const key of NAMES_A_FIELD) {
    const path = values[key]
    const name = typeof path === 'string' && nameField(path)
    if (name) values[key] = sentence(name)
  }
  return tellScenarioRefusal({ ...refused, values })
}
