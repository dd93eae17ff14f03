import type { ReactNode } from 'react'
import { Callout, useT } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import { useVenues } from '../venues.ts'

const RESTORED = m(
  'The venue has been restored from a copy. Unless you have set a password since the restore, use the one that you had on {since}.',
  'Giełdę przywrócono z kopii. Jeśli od przywrócenia hasło nie było zmieniane, użyj tego z {since}.',
)

export function RestoredPasswords(): ReactNode {
  const t = useT()
  const since = useVenues()?.passwordsOf
  return since ? <Callout tone="warning">{t(RESTORED, { since: { dateTime: since } })}</Callout> : null
}
