import type { ReactNode } from 'react'
import { useT } from '#renderer/kit/index.ts'
import type { OutlookParams } from '#shared/api/rules.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import type { TermChange } from '#shared/records/amendments.ts'
import { m } from '#shared/text/message.ts'
import { ChangesTable } from '../changes-table.tsx'
import { OutlookView } from './outlook.tsx'
import { Owed } from './owed.tsx'

const FROM = m('On the {market}, from {from}:', 'Na rynku {market}, od {from}:')

interface ConsequenceProps {
  changes: readonly TermChange[]
  asked: OutlookParams
  events: readonly VenueEvent[]
}

/** Of recording a resolution, or of withdrawing it. */
export function Consequence({ changes, asked, events }: ConsequenceProps): ReactNode {
  const t = useT()
  return (
    <>
      <strong>{t(FROM, { market: asked.market, from: { date: asked.from } })}</strong>
      <ChangesTable changes={changes} />
      <OutlookView asked={asked} />
      <Owed events={events} />
    </>
  )
}
