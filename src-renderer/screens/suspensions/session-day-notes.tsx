import { whoDecided } from '#shared/story/stamps.ts'
import './suspensions.css'
import { Gavel } from 'lucide-react'
import type { ReactNode } from 'react'
import { Callout, capitalised, StampTime, useT, useView } from '#renderer/kit/index.ts'
import { sessionDaysView } from '#shared/api/suspensions.ts'
import type { Reasoned, Stamp } from '#shared/records/stamp.ts'
import type { SessionDay } from '#shared/records/supervision.ts'
import { tellDayRestriction, tellSessionChange } from '#shared/story/session-day.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'

const TEXT = {
  decided: m('Decided by {who}', 'Decyzja: {who}'),
  lifted: m('Lifted by {who}', 'Zniesienie: {who}'),
  quoted: m('“{reason}”', '„{reason}”'),
}

/** Why, by whom and when, in one line. */
export function Decided({ stamp, isLifting }: { stamp: Stamp | Reasoned; isLifting?: boolean }): ReactNode {
  const t = useT()
  return (
    <small>
      {'reason' in stamp && `${t(TEXT.quoted, { reason: stamp.reason })} · `}
      {t(isLifting ? TEXT.lifted : TEXT.decided, { who: whoDecided(stamp) })} · <StampTime stamp={stamp} />
    </small>
  )
}

export const useSessionDays = (date: IsoDate): SessionDay[] | undefined => useView(sessionDaysView, { date })

/** What the Board did to a day, a line for each decision. `namesMarket` is for a place that shows both markets. */
export function SessionDayNotes({
  days = [],
  namesMarket,
}: {
  days: readonly SessionDay[] | undefined
  namesMarket?: boolean
}): ReactNode {
  const t = useT()
  const lines = days.flatMap(({ market, date, changes, restrictions }) => [
    ...changes.map((change) => ({ market, what: tellSessionChange(change), stamp: change.stamp, lifted: null })),
    ...restrictions.map((one) => ({
      market,
      what: tellDayRestriction(one, date),
      stamp: one.imposed,
      lifted: one.lifted,
    })),
  ])
  if (lines.length === 0) return null
  return (
    <Callout tone="warning" icon={Gavel}>
      <ul className="suspensions-notes">
        {lines.map(({ market, what, stamp, lifted }, index) => (
          <li key={index}>
            <strong>{namesMarket ? `${market}: ${t(what)}` : capitalised(t(what))}</strong> <Decided stamp={stamp} />
            {lifted && <Decided stamp={lifted} isLifting />}
          </li>
        ))}
      </ul>
    </Callout>
  )
}
