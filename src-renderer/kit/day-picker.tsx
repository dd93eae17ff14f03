import { ChevronLeft, ChevronRight } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { m } from '#shared/text/message.ts'
import { addDays, isDate, type IsoDate } from '#shared/time.ts'
import { useToday } from '../stores/clock.ts'
import { setQuery, useRoute } from '../stores/route.ts'
import { Button } from './button.tsx'
import { COMMON } from './common.ts'
import { DateField } from './fields/time-fields.tsx'

const TEXT = {
  earlier: m('The day before', 'Poprzedni dzień'),
  later: m('The day after', 'Następny dzień'),
}

/** The day that the route names, or today. */
export function useShownDate(): IsoDate {
  const today = useToday()
  const named = useRoute(({ query }) => query.date)
  return named && isDate(named) ? named : today
}

interface DayPickerProps {
  date: IsoDate
  /** Without it the day goes into the route, for {@link useShownDate}. */
  onChange?: (date: IsoDate) => void
  /** Where the arrows lead, if not every day counts. */
  previous?: IsoDate
  next?: IsoDate
}

/** Chooses the day that a list shows. The list stays on its day while another is half typed. */
export function DayPicker({ date, onChange, previous, next }: DayPickerProps): ReactNode {
  const today = useToday()
  const [typingOn, setTypingOn] = useState<IsoDate | null>(null)
  function choose(chosen: IsoDate | undefined): void {
    setTypingOn(chosen ? null : date)
    if (!chosen) return
    if (onChange) onChange(chosen)
    else setQuery({ date: chosen === today ? undefined : chosen })
  }
  return (
    <div className="day-picker">
      <Button
        iconOnly
        variant="quiet"
        icon={ChevronLeft}
        label={TEXT.earlier}
        onPress={() => choose(previous ?? addDays(date, -1))}
      />
      <DateField label={COMMON.day} hideLabel value={typingOn === date ? undefined : date} onChange={choose} />
      <Button
        iconOnly
        variant="quiet"
        icon={ChevronRight}
        label={TEXT.later}
        isDisabled={date >= today}
        onPress={() => choose(next ? (next < today ? next : today) : addDays(date, 1))}
      />
    </div>
  )
}
