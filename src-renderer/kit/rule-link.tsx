import type { ReactNode } from 'react'
import { tellRefusal, type Refusal } from '#shared/refusals/index.ts'
import { citation, citationsInForce, isRuleId } from '#shared/rules/citations.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import type { RulebookId } from '#shared/vocabulary.ts'
import { openDialog } from './dialog.tsx'
import { onDemand } from './on-demand.tsx'
import { Callout } from './status.tsx'
import { useT } from './words.ts'

const RuleDialog = onDemand(() => import('./rule-text.tsx'), 'RuleDialog')

interface RuleLinkProps {
  /** A rule's id, such as `HALT-2`. */
  rule: string | null | undefined
  /** Whose § to cite; without it, each rulebook's. */
  rulebook?: RulebookId | null
  /** A suspension's ground or a market, so that only its §§ are cited. */
  basis?: unknown
  /** Of several rulebooks, cites only the first. */
  brief?: boolean
  /** The day whose figures the explanation gives, if not today. */
  date?: IsoDate
}

/** A rule's §. It opens the explanation over whatever is on the screen, so a form keeps what was typed. */
export function RuleLink({ rule, rulebook = null, basis, brief, date }: RuleLinkProps): ReactNode {
  const t = useT()
  if (!rule || !isRuleId(rule)) return null
  const [first, second] = brief && rulebook === null ? citationsInForce(rule, t.language, basis) : []
  const cited = citation(rule, rulebook, t.language, basis) ?? `${t(m('rule', 'zasada'))} ${rule}`
  return (
    <button
      type="button"
      className="link rule-link"
      onClick={() => openDialog(<RuleDialog id={rule} date={date} />, 'rule')}
    >
      {second ? `${first}…` : cited}
    </button>
  )
}

export function RefusalCallout({ refusal }: { refusal: Refusal }): ReactNode {
  const t = useT()
  return (
    <Callout tone="danger">
      {t(tellRefusal(refusal))}{' '}
      <RuleLink rule={refusal.rule} rulebook={refusal.rulebook} basis={refusal.values.basis} />
    </Callout>
  )
}
