import type { ReactNode } from 'react'
import { Button, Callout, onDemand, openDialog, useIsLive, useIsPast, useT } from '#renderer/kit/index.ts'
import { defineSlot } from '#renderer/shell/slots.tsx'
import { m } from '#shared/text/message.ts'
import { LiveDuties } from './live-duties.tsx'
import { LiveStopped } from './live-stopped.tsx'
import { goTo, useLiveVenue, useVenues, WORDS } from './venues.ts'

const RestoreDialog = onDemand(async () => ({ default: (await import('../backups/restore-dialog.tsx')).RestoreDialog }))

const TEXT = {
  down: m('The live venue is not running', 'Giełda rzeczywista nie działa'),
  restore: m('Restore from a copy…', 'Przywróć z kopii…'),
}

/** In a rehearsal, or a look at the past: what is wrong with the live venue, or waits there. */
function LiveElsewhere(): ReactNode {
  const t = useT()
  const venues = useVenues()
  const live = useLiveVenue()
  const isPast = useIsPast()
  if ((useIsLive() && !isPast) || !venues) return null
  if (venues.liveProblem) {
    const restore = (): void => openDialog(<RestoreDialog />, 'restore')
    return (
      <Callout tone="danger" title={TEXT.down} actions={<Button small label={TEXT.restore} onPress={restore} />}>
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

export default defineSlot({ slot: 'banner', order: 5, component: LiveElsewhere })
