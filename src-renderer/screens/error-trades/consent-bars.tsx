import type { ReactNode } from 'react'
import { Badge, Meter, Panel, RuleLink, useT } from '#renderer/kit/index.ts'
import type { CaseFile } from '#shared/api/error-trades.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  consent: m('Consent', 'Zgoda stron'),
  reached: m('reached', 'osiągnięta'),
  notReached: m('not reached', 'nieosiągnięta'),
  members: m('Parties that agree', 'Strony wyrażające zgodę'),
  contracts: m('Their contracts, both sides counted', 'Ich kontrakty, licząc obie strony'),
  share: m('{part} of {whole}', '{part} z {whole}'),
  majority: m('More than half: {needed}', 'Ponad połowa: {needed}'),
  ninety: m('At least 90%: {needed}', 'Co najmniej 90%: {needed}'),
}

/** ERR-6 as two bars, each with its threshold. */
export function ConsentBars({ file: { consent, needs } }: { file: CaseFile }): ReactNode {
  const t = useT()
  const bars = [
    {
      label: TEXT.members,
      part: consent.partiesAgreeing,
      whole: consent.parties,
      needed: needs.parties,
      says: TEXT.majority,
    },
    {
      label: TEXT.contracts,
      part: consent.sidesAgreeing,
      whole: consent.sides,
      needed: needs.sides,
      says: TEXT.ninety,
    },
  ]
  const verdict = (
    <>
      <Badge tone={consent.reached ? 'success' : 'neutral'} label={consent.reached ? TEXT.reached : TEXT.notReached} />
      <RuleLink rule="ERR-6" />
    </>
  )
  return (
    <Panel title={TEXT.consent} actions={verdict}>
      {bars.map(({ label, part, whole, needed, says }) => (
        <Meter
          key={label.en}
          label={label}
          value={part}
          max={whole}
          valueLabel={t(TEXT.share, { part, whole })}
          threshold={needed}
          thresholdLabel={t(says, { needed })}
          tone={part >= needed ? 'success' : 'accent'}
        />
      ))}
    </Panel>
  )
}
