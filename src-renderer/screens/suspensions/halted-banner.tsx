import { CirclePause } from 'lucide-react'
import type { ReactNode } from 'react'
import { Countdown, routeTo, useT, useView } from '#renderer/kit/index.ts'
import { suspensionsView } from '#shared/api/suspensions.ts'
import { m } from '#shared/text/message.ts'
import { useScopeName } from './scope.ts'
import './suspensions.css'

const TEXT = {
  halted: m('Trading is suspended:', 'Obrót zawieszony:'),
  left: m('lapses in', 'wygaśnie za'),
  untilResumed: m('until resumed', 'do odwołania'),
}

/** A halt is the one thing that must be seen from every screen. */
export function HaltedBanner(): ReactNode {
  const t = useT()
  const scopeName = useScopeName()
  const active = useView(suspensionsView, {})?.filter(({ status }) => status === 'active') ?? []
  return (
    active.length > 0 && (
      <div className="suspensions-banner" role="status">
        <CirclePause />
        <strong>{t(TEXT.halted)}</strong>
        {active.map((suspension) => (
          <a key={suspension.id} href={routeTo(['suspensions', suspension.id])}>
            {scopeName(suspension)},{' '}
            {suspension.lapses && suspension.until !== null ? (
              <>
                {t(TEXT.left)} <Countdown to={suspension.until} plain />
              </>
            ) : (
              t(TEXT.untilResumed)
            )}
          </a>
        ))}
      </div>
    )
  )
}
