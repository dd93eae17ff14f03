import type { ReactNode } from 'react'
import { Button, Callout, setQuery, useT, useView } from '#renderer/kit/index.ts'
import { otcDayView, type OtcDay } from '#shared/api/otc.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'

const TEXT = {
  unaccepted: m(
    'The deals of {date} still wait for their acceptance',
    'Transakcje z {date} wciąż czekają na akceptację',
  ),
  open: m('Open that day', 'Otwórz ten dzień'),
}

export const useOtcDay = (date: IsoDate): OtcDay | undefined => useView(otcDayView, { date }, { keep: true })

export const hasOutage = ({ outages }: OtcDay): boolean => outages.some(({ voided }) => !voided)

/** LIVE-5 */
export function UnacceptedDays({ day }: { day: OtcDay }): ReactNode {
  const t = useT()
  return day.unaccepted
    .filter((date) => date !== day.date)
    .map((date) => (
      <Callout
        key={date}
        tone="warning"
        title={t(TEXT.unaccepted, { date: { date } })}
        actions={<Button small label={TEXT.open} onPress={() => setQuery({ date })} />}
      />
    ))
}
