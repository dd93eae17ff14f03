import type { ReactNode } from 'react'
import { RULEBOOKS } from '#shared/rulebooks/index.ts'
import { ownCitation } from '#shared/rules/citations.ts'
import { findRule, isOurRuling } from '#shared/rules/index.ts'
import type { Rule } from '#shared/rules/rule.ts'
import { m } from '#shared/text/message.ts'
import { RULEBOOK_IDS } from '#shared/vocabulary.ts'
import { Dialog } from './dialog.tsx'
import { Row, Stack } from './layout.tsx'
import { Badge, Callout } from './status.tsx'
import { useT } from './words.ts'

// This module holds every rule's text, so the kit loads it only when one is asked for.

const TEXT = {
  ruling: m('Where the rulebooks are silent', 'Tam, gdzie regulaminy milczą'),
  ours: m('Parkiet’s own ruling', 'rozstrzygnięcie programu Parkiet'),
}

export function RuleText({ rule }: { rule: Rule }): ReactNode {
  const t = useT()
  return (
    <Stack>
      <Row>
        <Badge label={rule.id} />
        {RULEBOOK_IDS.map((rulebook) => {
          const place = ownCitation(rule.id, rulebook, t.language)
          return place && <Badge key={rulebook} tone="accent" label={`${t(RULEBOOKS[rulebook].shortName)} ${place}`} />
        })}
        {isOurRuling(rule.id) && <Badge tone="warning" label={TEXT.ours} />}
      </Row>
      <p className="prose rule-text">{t(rule.text)}</p>
      {rule.ruling && (
        <Callout tone="neutral" title={TEXT.ruling}>
          <p className="prose">{t(rule.ruling)}</p>
        </Callout>
      )}
    </Stack>
  )
}

export function RuleDialog({ id }: { id: string }): ReactNode {
  const rule = findRule(id)
  return <Dialog title={rule?.title ?? id}>{rule && <RuleText rule={rule} />}</Dialog>
}
