import type { ReactNode } from 'react'
import { Button, Callout, openDialog, useInstruments, useT, useView } from '#renderer/kit/index.ts'
import { alertsView } from '#shared/api/supervision.ts'
import { tellFinding } from '#shared/story/events/surveillance.ts'
import { unitsOf } from '#shared/story/index.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { IsoDate } from '#shared/time.ts'
import { ReviewDialog } from './alerts.tsx'

const TEXT = {
  waits: m('Alert {number} is not reviewed yet', 'Alert {number} czeka na ocenę'),
  review: m('Review…', 'Oceń…'),
}

/** HALT-9, for a form that publishes a day's settlement prices or makes them final. */
export function MovedPriceWarnings({ date }: { date: IsoDate }): ReactNode {
  const t = useT()
  const unitOf = unitsOf(useInstruments())
  return useView(alertsView, { date })
    ?.filter((alert) => alert.date === date && alert.finding.kind === 'settlement-move' && !alert.reviewed)
    .map((alert) => (
      <Callout
        key={alert.number}
        tone="warning"
        title={sentence(TEXT.waits, { number: String(alert.number) })}
        actions={
          <Button small label={TEXT.review} onPress={() => openDialog(<ReviewDialog number={alert.number} />)} />
        }
      >
        {t(tellFinding(alert, unitOf))}
      </Callout>
    ))
}
