import './rules.css'
import { useState, type ReactNode } from 'react'
import { Button, COMMON, DateField, Row, setQuery, useShownDate, useToday } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { PaperButton } from '../papers/index.ts'
import { TermsTable } from './terms-table.tsx'

const TEXT = {
  on: m('The rules on', 'Stan na dzień'),
  paper: m('On paper', 'Do druku'),
}

/** The table stays on its date while another is half typed. */
function ShownDate({ date }: { date: IsoDate }): ReactNode {
  const today = useToday()
  const [typingOn, setTypingOn] = useState<IsoDate | null>(null)
  function choose(chosen: IsoDate | undefined): void {
    setTypingOn(chosen ? null : date)
    if (chosen) setQuery({ date: chosen === today ? undefined : chosen })
  }
  return (
    <div className="rules-date">
      <DateField label={TEXT.on} value={typingOn === date ? undefined : date} onChange={choose} />
      {date !== today && <Button label={COMMON.today} onPress={() => choose(today)} />}
    </div>
  )
}

export function InForce(): ReactNode {
  const date = useShownDate()
  return (
    <>
      <Row align="between">
        <ShownDate date={date} />
        <PaperButton paper="rules-in-force" date={date} label={TEXT.paper} />
      </Row>
      <TermsTable date={date} />
    </>
  )
}
