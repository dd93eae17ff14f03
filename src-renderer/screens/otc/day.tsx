import { ChevronLeft, ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, Callout, Day, setQuery, useRoute, useT, useToday, useView } from '#renderer/kit/index.ts'
import { otcDayView, type OtcDay } from '#shared/api/otc.ts'
import { m } from '#shared/text/message.ts'
import { isDate, type IsoDate } from '#shared/time.ts'
import './otc.css'

const TEXT = {
  previous: m('Previous OTC day', 'Poprzedni dzień transakcji pozasesyjnych'),
  next: m('Next OTC day', 'Następny dzień transakcji pozasesyjnych'),
  unaccepted: m(
    'The deals of {date} still wait for their acceptance',
    'Transakcje z {date} wciąż czekają na akceptację',
  ),
  open: m('Open that day', 'Otwórz ten dzień'),
}

/** The day that the route names, or today. */
export function useShownDate(): IsoDate {
  const today = useToday()
  const named = useRoute(({ query }) => query.date)
  return named && isDate(named) ? named : today
}

export const useOtcDay = (date: IsoDate): OtcDay | undefined => useView(otcDayView, { date }, { keep: true })

export const hasOutage = ({ outages }: OtcDay): boolean => outages.some(({ voided }) => !voided)

/** Steps between OTC days, and back to today. */
export function DayStepper({ day }: { day: OtcDay }): ReactNode {
  const today = useToday()
  const show = (date: IsoDate): void => setQuery({ date: date < today ? date : undefined })
  return (
    <div className="otc-day">
      <Button
        small
        iconOnly
        variant="quiet"
        icon={ChevronLeft}
        label={TEXT.previous}
        onPress={() => show(day.previous)}
      />
      <Day date={day.date} weekday />
      <Button
        small
        iconOnly
        variant="quiet"
        icon={ChevronRight}
        label={TEXT.next}
        isDisabled={day.date >= today}
        onPress={() => show(day.next)}
      />
    </div>
  )
}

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
