import './supervision.css'
import { useState, type ReactNode } from 'react'
import { DateField, useToday } from '#renderer/kit/index.ts'
import type { IsoDate } from '#shared/time.ts'
import { WORDS } from './words.ts'

/** The day that a list shows. It follows the clock until another is typed, and is today while that is unreadable. */
export function useDayField(): { date: IsoDate; field: ReactNode } {
  const today = useToday()
  const [typed, setTyped] = useState<{ date: IsoDate | undefined } | null>(null)
  const field = (
    <div className="supervision-day">
      <DateField
        label={WORDS.day}
        hideLabel
        value={typed ? typed.date : today}
        onChange={(date) => setTyped({ date })}
      />
    </div>
  )
  return { date: typed?.date ?? today, field }
}
