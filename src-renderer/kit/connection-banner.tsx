import { Unplug } from 'lucide-react'
import type { ReactNode } from 'react'
import { m } from '#shared/text/message.ts'
import { useConnectionStatus, useViewProblems } from '../connection/index.ts'
import { Callout } from './status.tsx'
import { useT, type Words } from './words.ts'

const TEXT = {
  lost: m('No connection to the venue. Reconnecting…', 'Brak połączenia z giełdą. Trwa ponowne łączenie…'),
  stale: m(
    'What you see may be out of date. If this lasts, check that Parkiet is running, and open the address that it prints.',
    'Widoczne dane mogą być nieaktualne. Jeśli to się przedłuża, sprawdź, czy Parkiet działa, i otwórz podany przez niego adres.',
  ),
}

/** `advice` follows the news that the connection is lost. */
export function ConnectionBanner({ advice = TEXT.stale }: { advice?: Words }): ReactNode {
  const t = useT()
  const isLost = useConnectionStatus((status) => status === 'lost')
  return (
    isLost && (
      <Callout tone="danger" icon={Unplug}>
        <strong>{t(TEXT.lost)}</strong> {t(advice)}
      </Callout>
    )
  )
}

/** Why a view on this page could not be had. */
export function ViewProblems(): ReactNode {
  const t = useT()
  const problems = new Set(useViewProblems().map((problem) => t(problem)))
  return [...problems].map((problem) => (
    <Callout key={problem} tone="danger">
      {problem}
    </Callout>
  ))
}
