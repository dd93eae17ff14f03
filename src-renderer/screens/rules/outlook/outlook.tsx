import '../rules.css'
import { useCallback, type ReactNode } from 'react'
import { ProblemCallout, request, useFetched } from '#renderer/kit/index.ts'
import { outlookMethod, type OutlookParams } from '#shared/api/rules.ts'
import { BandsOutlook } from './bands.tsx'
import { CalendarOutlook } from './calendar.tsx'
import { HoursOutlook } from './hours.tsx'

/** The calendar, the hours, the bands and the orders, before and after. What stays as it is is left out. */
export function OutlookView({ asked }: { asked: OutlookParams }): ReactNode {
  const json = JSON.stringify(asked)
  const { data, problem } = useFetched(
    useCallback(() => request(outlookMethod, JSON.parse(json) as OutlookParams), [json]),
  )
  if (!data) return problem && <ProblemCallout problem={problem} />
  return (
    <>
      <CalendarOutlook calendar={data.calendar} />
      <HoursOutlook lanes={data.hours} />
      <BandsOutlook bands={data.bands} local={data.local} />
    </>
  )
}
