import { GitCompareArrows, Repeat } from 'lucide-react'
import type { ReactNode } from 'react'
import { LinkButton, useIsLive, useT, useView } from '#renderer/kit/index.ts'
import { replayView } from '#shared/api/replay.ts'
import { REPLAY_WORDS } from '#shared/replay/comparison.ts'
import { ROUTES, WORDS } from './words.ts'
import './replay.css'

export const ReplayButton = (): ReactNode => <LinkButton icon={Repeat} label={WORDS.start} href={ROUTES.start} />

/** Leads to the comparison, once the desk is no longer a trainee's. */
export function ReplayStrip(): ReactNode {
  const t = useT()
  const replay = useView(replayView, useIsLive() ? null : {})
  if (!replay || replay.deskUntil !== null) return null
  return (
    <div className="replay-strip">
      <LinkButton small icon={GitCompareArrows} label={REPLAY_WORDS.title} href={ROUTES.whatIf} />
      <span className="muted truncate" title={t(replay.title)}>
        {t(replay.title)}
      </span>
    </div>
  )
}
