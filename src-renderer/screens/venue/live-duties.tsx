import { useEffect, useRef, type ReactNode } from 'react'
import { Callout, raiseAlarm, useT } from '#renderer/kit/index.ts'
import type { Venues } from '#shared/api/venues.ts'
import { m } from '#shared/text/message.ts'

const URGENT = m(
  '{urgent, plural, one {# urgent matter waits} other {# urgent matters wait}} in the live venue.',
  'Na giełdzie rzeczywistej {urgent, plural, one {czeka # pilna sprawa} few {czekają # pilne sprawy} many {czeka # pilnych spraw} other {czeka # pilnej sprawy}}.',
)

/** The live venue's open duties, shown outside its desk. More urgent ones sound the alarm. */
export function LiveDuties({
  duties: { urgent },
  actions,
}: {
  duties: NonNullable<Venues['liveDuties']>
  actions?: ReactNode
}): ReactNode {
  const line = useT()(URGENT, { urgent })
  const before = useRef(urgent)
  useEffect(() => {
    if (urgent > before.current) raiseAlarm('Parkiet', line)
    before.current = urgent
  }, [urgent, line])
  return (
    urgent > 0 && (
      <Callout tone="warning" actions={actions}>
        {line}
      </Callout>
    )
  )
}
