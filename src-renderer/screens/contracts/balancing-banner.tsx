import { Scale } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, Callout, routeTo, useT, useView } from '#renderer/kit/index.ts'
import { balancingView } from '#shared/api/contracts.ts'
import { m } from '#shared/text/message.ts'
import { openEndBalancing, tellBalancing } from './end-balancing.tsx'
import { WORDS } from './words.ts'

const SINCE = m('has been in balancing since {since}.', 'w równoważeniu od {since}.')

/** Only the chair ends balancing, so it is seen from every screen. */
export function BalancingBanner(): ReactNode {
  const t = useT()
  return useView(balancingView, {})?.map(({ instrument, ...bands }) => (
    <section key={instrument} aria-label={`${t.title('phase.balancing')}: ${instrument}`}>
      <Callout
        tone="warning"
        icon={Scale}
        actions={
          <Button
            small
            variant="primary"
            writes
            label={WORDS.endBalancing}
            onPress={() => openEndBalancing(instrument)}
          />
        }
      >
        <strong>
          <a href={routeTo(['markets', instrument])}>{instrument}</a> {t(SINCE, { since: { time: bands.since } })}
        </strong>{' '}
        {tellBalancing(t, bands)}
      </Callout>
    </section>
  ))
}
