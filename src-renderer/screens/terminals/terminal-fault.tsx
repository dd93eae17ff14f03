import type { ReactNode } from 'react'
import { Callout, LinkButton, routeTo, useT, useViewState } from '#renderer/kit/index.ts'
import { terminalServerView } from '#shared/api/terminal-server.ts'
import { TEXT } from './words.ts'

/** Members are locked out, so it is said on every screen. */
export function TerminalFault(): ReactNode {
  const t = useT()
  const fault = useViewState(terminalServerView, {}).data?.fault
  const settings = <LinkButton small href={routeTo('venue', { tab: 'terminal' })} label={TEXT.settings} />
  return (
    fault && (
      <Callout tone="danger" actions={settings}>
        {t(fault)}
      </Callout>
    )
  )
}
