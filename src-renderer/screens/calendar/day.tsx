import type { ReactNode } from 'react'
import {
  Button,
  capitalised,
  openDialog,
  Panel,
  Row,
  RuleLink,
  Stack,
  useInstruments,
  useT,
  useToday,
  weekdayName,
} from '#renderer/kit/index.ts'
import type { CalendarDate } from '#shared/api/calendar.ts'
import { isCancelledDay, tellDayKind } from '#shared/story/session-day.ts'
import { formatDate } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import {
  Decided,
  openCancelSession,
  openMoveSession,
  openRestoreSession,
  SessionDayNotes,
} from '../suspensions/index.ts'
import { ChangeDayDialog } from './dialogs.tsx'

const TEXT = {
  usually: m('Usually: {kind}.', 'Zwykle: {kind}.'),
  restore: m('Restore the session…', 'Przywróć sesję…'),
  change: m('Change the day…', 'Zmień dzień…'),
  move: m('Change the hours…', 'Zmień godziny…'),
  cancel: m('Cancel the session…', 'Odwołaj sesję…'),
  onlyLater: m('Only a day after today can be given another kind.', 'Rodzaj dnia można zmienić najwcześniej od jutra.'),
}

export function DayDetails({ day: { date, markets } }: { day: CalendarDate }): ReactNode {
  const t = useT()
  const today = useToday()
  const listings = useInstruments()
  return (
    <Panel title={`${capitalised(weekdayName(t.language, date, 'long'))}, ${formatDate(date)}`}>
      {MARKETS.map((market) => {
        const day = markets[market]
        const { kind, usualKind, kindDecided, changes } = day
        const isOver = isCancelledDay(day) || changes.some((change) => change.kind === 'ended' && change.leavesNone)
        const hasSession = kind === 'session' && !isOver && listings.some((listing) => listing.market === market)
        return (
          <div key={market} role="group" aria-label={market} className="calendar-market">
            <Stack tight>
              <h3 className="eyebrow">{market}</h3>
              <strong>{capitalised(t(tellDayKind(day)))}</strong>
              {kind !== usualKind && <p className="muted">{t(TEXT.usually, { kind: { term: `day.${usualKind}` } })}</p>}
              {kindDecided && <Decided stamp={kindDecided} />}
            </Stack>
            <SessionDayNotes days={[date > today ? { ...day, restrictions: [] } : day]} />
            <Row>
              {date > today && (
                <Button
                  small
                  writes
                  label={TEXT.change}
                  onPress={() => openDialog(<ChangeDayDialog market={market} date={date} />)}
                />
              )}
              {date > today && changes.some((change) => change.kind === 'cancelled') && (
                <Button
                  small
                  writes
                  label={TEXT.restore}
                  onPress={() => openRestoreSession({ date, scope: { market } })}
                />
              )}
              {date >= today && hasSession && (
                <>
                  <Button small writes label={TEXT.move} onPress={() => openMoveSession({ date, scope: { market } })} />
                  <Button
                    small
                    writes
                    label={TEXT.cancel}
                    onPress={() => openCancelSession({ date, scope: { market } })}
                  />
                </>
              )}
            </Row>
          </div>
        )
      })}
      {date <= today && (
        <small className="muted">
          {t(TEXT.onlyLater)} <RuleLink rule="TIM-3" />
        </small>
      )}
    </Panel>
  )
}
