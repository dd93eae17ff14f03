import type { ReactNode } from 'react'
import { Callout, useT, type Tone } from '#renderer/kit/index.ts'
import type { OtcDay } from '#shared/api/otc.ts'
import { ifGiven, joined } from '#shared/story/phrases.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'

const TEXT = {
  otherDay: m(
    'This is not an OTC day, so no deal’s form counts.',
    'To nie jest dzień transakcji pozasesyjnych, więc formularze transakcji się nie liczą.',
  ),
  next: m(' The next one is {value}.', ' Najbliższy to {value}.'),
  accepted: m(
    'The acceptance has run, so this day’s forms can no longer be changed.',
    'Akceptację przeprowadzono, więc formularzy z tego dnia nie można już zmieniać.',
  ),
}

/** Why this day takes no forms. */
export function ClosedDay({ day, tone = 'neutral' }: { day: OtcDay; tone?: Tone }): ReactNode {
  const t = useT()
  const next = ifGiven(TEXT.next, day.next && { date: day.next })
  return <Callout tone={tone}>{t(day.accepted ? TEXT.accepted : joined([sentence(TEXT.otherDay), next], ''))}</Callout>
}
