import './today.css'
import type { ReactNode } from 'react'
import { COMMON, Page, useRules, useT, useToday, useView } from '#renderer/kit/index.ts'
import { Slot } from '#renderer/shell/slots.tsx'
import { todayView, type MarketDay } from '#shared/api/today.ts'
import { tellLatestAmendment } from '#shared/rules/figures.ts'
import { joined } from '#shared/story/phrases.ts'
import { SessionDayNotes } from '../suspensions/index.ts'
import { Instruments } from './instruments.tsx'
import { LatestEvents } from './latest-events.tsx'
import { Timeline } from './timeline.tsx'

const withoutEnded = (day: MarketDay): MarketDay => ({
  ...day,
  restrictions: day.restrictions.filter(({ endedAt }) => endedAt === null),
})

export function TodayPage(): ReactNode {
  const { language } = useT()
  const today = useView(todayView, {})
  const date = new Date(useToday()).toLocaleDateString(language === 'pl' ? 'pl' : 'en-GB', {
    dateStyle: 'full',
    timeZone: 'UTC',
  })
  const amended = tellLatestAmendment(useRules())
  return (
    <Page title={COMMON.today} subtitle={joined([date, amended], ' · ')} fill>
      <Slot name="today" props={{}} />
      <SessionDayNotes days={today?.markets.map(withoutEnded)} namesMarket />
      {today && today.markets.length > 0 && <Timeline date={today.date} markets={today.markets} />}
      <Instruments instruments={today?.instruments} />
      <LatestEvents />
    </Page>
  )
}
