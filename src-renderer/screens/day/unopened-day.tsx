import { Sunrise } from 'lucide-react'
import type { ReactNode } from 'react'
import { Callout, LinkButton, routeTo, useIsLive, useT, useToday, useView } from '#renderer/kit/index.ts'
import { dayView } from '#shared/api/day.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  unopened: m(
    'There is trading today, and the day has not been opened.',
    'Dziś jest obrót, a dzień nie został jeszcze otwarty.',
  ),
  open: m('Open the day', 'Otwórz dzień'),
}

/** A rehearsal usually starts in the middle of its day, so only a live venue is reminded. */
export function UnopenedDay(): ReactNode {
  const t = useT()
  const date = useToday()
  const day = useView(dayView, useIsLive() ? { date } : null)?.day
  if (!day || day.opened || day.closed || (day.sessions.length === 0 && !day.hasOtcResults)) return null
  return (
    <Callout icon={Sunrise} actions={<LinkButton small href={routeTo('day')} writes label={TEXT.open} />}>
      {t(TEXT.unopened)}
    </Callout>
  )
}
