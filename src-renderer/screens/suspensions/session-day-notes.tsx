import { Ban, CalendarClock, CalendarX, SquareX } from 'lucide-react'
import type { ReactNode } from 'react'
import { Callout, capitalised, StampTime, useT, useView, whoDecided } from '#renderer/kit/index.ts'
import { sessionDaysView } from '#shared/api/suspensions.ts'
import type { Reasoned, Stamp } from '#shared/records/stamp.ts'
import type { SessionDay } from '#shared/records/supervision.ts'
import { tellDayRestriction, tellSessionChange } from '#shared/story/session-day.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'

const ICONS = { cancelled: CalendarX, ended: SquareX, moved: CalendarClock }
const TEXT = {
  decided: m('Decided by {who}', 'Decyzja: {who}'),
  lifted: m('Lifted by {who}', 'Zniesienie: {who}'),
  quoted: m('“{reason}”', '„{reason}”'),
}

/** Why, by whom and when, in one line. */
export function Decided({ stamp, isLifting }: { stamp: Stamp | Reasoned; isLifting?: boolean }): ReactNode {
  const t = useT()
  return (
    <div>
      {'reason' in stamp && `${t(TEXT.quoted, { reason: stamp.reason })} · `}
      {t(isLifting ? TEXT.lifted : TEXT.decided, { who: whoDecided(t, stamp) })} · <StampTime stamp={stamp} />
    </div>
  )
}

export const useSessionDays = (date: IsoDate): SessionDay[] | undefined => useView(sessionDaysView, { date })

/** What the Board did to one market's day. `namesMarket` is for a place that shows both. */
export function SessionDayNotes({ day, namesMarket }: { day: SessionDay; namesMarket?: boolean }): ReactNode {
  const t = useT()
  const titled = (text: string): string => (namesMarket ? `${day.market}: ${text}` : capitalised(text))
  return (
    <>
      {day.changes.map((change) => (
        <Callout
          key={`${change.kind} ${change.instruments.join()}`}
          tone="warning"
          icon={ICONS[change.kind]}
          title={titled(t(tellSessionChange(change)))}
        >
          <Decided stamp={change.stamp} />
        </Callout>
      ))}
      {day.restrictions.map((restriction, index) => (
        <Callout
          key={index}
          tone={restriction.endedAt === null ? 'warning' : 'neutral'}
          icon={Ban}
          title={titled(t(tellDayRestriction(restriction, day.date)))}
        >
          <Decided stamp={restriction.imposed} />
          {restriction.lifted && <Decided stamp={restriction.lifted} isLifting />}
        </Callout>
      ))}
    </>
  )
}
