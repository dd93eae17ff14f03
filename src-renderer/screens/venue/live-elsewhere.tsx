import type { ReactNode } from 'react'
import { Button, Callout, useIsLive, useIsPast, useT } from '#renderer/kit/index.ts'
import { useShownCopy } from '#renderer/stores/shown-copy.ts'
import { m } from '#shared/text/message.ts'
import { LiveDuties } from './live-duties.tsx'
import { LiveStopped } from './live-stopped.tsx'
import { goTo, useLiveVenue, useVenues, WORDS } from './venues.ts'
import { openRestore } from '../backups/index.ts'

const TEXT = {
  down: m('The live venue is not running', 'Giełda rzeczywista nie działa'),
  restore: m('Restore from a copy…', 'Przywróć z kopii…'),
}

/** In a rehearsal, a copy or a look at the past: what is wrong with the live venue, or waits there. */
export function LiveElsewhere(): ReactNode {
  const t = useT()
  const venues = useVenues()
  const live = useLiveVenue()
  const isPast = useIsPast()
  const isCopy = useShownCopy() !== null
  if ((useIsLive() && !isPast && !isCopy) || !venues) return null
  if (venues.liveProblem) {
    return (
      <Callout
        tone="danger"
        title={TEXT.down}
        actions={<Button small label={TEXT.restore} onPress={() => openRestore()} />}
      >
        {t(venues.liveProblem)}
      </Callout>
    )
  }
  if (!live || !venues.liveDuties) return null
  const actions = <Button small label={WORDS.toLive} onPress={() => goTo(live.id)} />
  return venues.isLiveStopped ? (
    <LiveStopped actions={actions} />
  ) : (
    <LiveDuties duties={venues.liveDuties} actions={actions} />
  )
}
