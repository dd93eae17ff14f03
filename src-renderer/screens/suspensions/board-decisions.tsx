import { Ban, CalendarCheck, CalendarClock, CalendarX, SquareX, type LucideIcon } from 'lucide-react'
import { openDialog } from '#renderer/kit/index.ts'
import { m, type Message } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { RestrictDialog } from './restriction-dialogs.tsx'
import { openCancelSession, openEndSession, openMoveSession, openRestoreSession } from './session-dialogs.tsx'

interface BoardDecision {
  title: Message
  keywords: Message
  icon: LucideIcon
  open: (preset?: { date: IsoDate }) => void
}

/** What the Board may do to a session short of suspending it (HALT-6, HALT-7). */
export const BOARD_DECISIONS: readonly BoardDecision[] = [
  {
    title: m('Change a session’s hours…', 'Zmień godziny sesji…'),
    keywords: m('move delay extend shorten', 'przesuń opóźnij przedłuż skróć'),
    icon: CalendarClock,
    open: openMoveSession,
  },
  {
    title: m('End today’s session…', 'Zakończ dzisiejszą sesję…'),
    keywords: m('close early', 'zamknij wcześniej'),
    icon: SquareX,
    open: openEndSession,
  },
  {
    title: m('Cancel a session…', 'Odwołaj sesję…'),
    keywords: m('call off', 'anuluj'),
    icon: CalendarX,
    open: openCancelSession,
  },
  {
    title: m('Restore a session…', 'Przywróć sesję…'),
    keywords: m('cancelled by mistake undo', 'odwołana omyłkowo cofnij'),
    icon: CalendarCheck,
    open: openRestoreSession,
  },
  {
    title: m('Restrict trading…', 'Ogranicz obrót…'),
    keywords: m('cap limit', 'ograniczenie'),
    icon: Ban,
    open: () => openDialog(<RestrictDialog />),
  },
]
