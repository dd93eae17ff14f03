import { useState } from 'react'
import { useClock, useIsLive, useView } from '#renderer/kit/index.ts'
import { caseView } from '#shared/api/error-trades.ts'
import { printInstant, SECOND, startOfSecond, type Instant } from '#shared/time.ts'

/**
 * A live venue refuses a paper without its time, yet the consequence should be seen before that is typed. The stand-in
 * is just before the form was opened, and never before what the paper answers.
 */
export function usePlaceholderTime(answered: (Instant | undefined)[]): string | undefined {
  const [openedAt] = useState(() => startOfSecond(useClock.getState().now) - SECOND)
  return useIsLive() ? printInstant(Math.max(openedAt, ...answered.map((at) => at ?? 0))) : undefined
}

export function usePlaceholderTimeInCase(id: string): string | undefined {
  const record = useView(caseView, useIsLive() ? { id } : null)?.record
  return usePlaceholderTime([record?.receivedAt, record?.notified?.sentAt])
}
