import type { ReactNode } from 'react'
import { Callout, useT, type Tone } from '#renderer/kit/index.ts'
import type { OtcDay } from '#shared/api/otc.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  otherDay: m(
    'This is not an OTC day, so no form counts. The next one is {date}.',
    'To nie jest dzień transakcji pozasesyjnych, więc formularze się nie liczą. Najbliższy to {date}.',
  ),
  accepted: m(
    'The acceptance has run, so this day’s forms can no longer be changed.',
    'Akceptację przeprowadzono, więc formularzy z tego dnia nie można już zmieniać.',
  ),
}

/** Why this day takes no forms. */
export function ClosedDay({ day, tone = 'neutral' }: { day: OtcDay; tone?: Tone }): ReactNode {
  return (
    <Callout tone={tone}>{useT()(day.accepted ? TEXT.accepted : TEXT.otherDay, { date: { date: day.next } })}</Callout>
  )
}
