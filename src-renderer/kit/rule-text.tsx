import type { ReactNode } from 'react'
import { tellResolution } from '#shared/amendments/words.ts'
import { RULEBOOKS } from '#shared/rulebooks/index.ts'
import { ownCitation } from '#shared/rules/citations.ts'
import { explain, findRule, isOurRuling } from '#shared/rules/index.ts'
import type { Rule } from '#shared/rules/rule.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { RULEBOOK_IDS } from '#shared/vocabulary.ts'
import { useToday } from '../stores/clock.ts'
import { useRules } from '../stores/rules.ts'
import { Dialog } from './dialog.tsx'
import { Row, Stack } from './layout.tsx'
import { Badge, Callout } from './status.tsx'
import { useT } from './words.ts'

// This module holds every rule's text, so the kit loads it only when one is asked for.

const TEXT = {
  ruling: m('Where the rulebooks are silent', 'Tam, gdzie regulaminy milczą'),
  amended: m(
    'The figures in force on {date} follow the Board’s amendments',
    'Wartości obowiązujące {date} wynikają ze zmian zasad',
  ),
  source: m('{resolution}, from {from}', '{resolution}, od {from}'),
  ours: m('Parkiet’s own ruling', 'rozstrzygnięcie programu Parkiet'),
}

/** With the figures in force on `date`, by default today. */
export function RuleText({ rule, date }: { rule: Rule; date?: IsoDate }): ReactNode {
  const t = useT()
  const today = useToday()
  const { text, ruling, sources } = explain(rule, useRules(date))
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
      <p className="prose rule-text">{t(text)}</p>
      {ruling && (
        <Callout tone="neutral" title={TEXT.ruling}>
          <p className="prose">{t(ruling)}</p>
        </Callout>
      )}
      {sources.length > 0 && (
        <Callout title={t(TEXT.amended, { date: { date: date ?? today } })}>
          {sources.map((source) => (
            <p key={source.id}>{t(TEXT.source, { resolution: tellResolution(source), from: { date: source.from } })}</p>
          ))}
        </Callout>
      )}
    </Stack>
  )
}

export function RuleDialog({ id, date }: { id: string; date?: IsoDate }): ReactNode {
  const rule = findRule(id)
  return <Dialog title={rule?.title ?? id}>{rule && <RuleText rule={rule} date={date} />}</Dialog>
}
