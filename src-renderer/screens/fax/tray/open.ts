import { useClock, useRoute } from '#renderer/kit/index.ts'
import { dateOf, isDate, type IsoDate } from '#shared/time.ts'

/** The day that the fax desk shows, and from anywhere else today. */
export function faxDate(): IsoDate {
  const {
    screen,
    query: { date },
  } = useRoute.getState()
  return screen === 'fax' && date && isDate(date) ? date : dateOf(useClock.getState().now)
}

/** At that page, or else at the most pressing. */
export const openTray = async (from = 0): Promise<void> =>
  (await import('./pile.tsx')).takePage({ date: faxDate(), from, seen: [] })
