import type { ReactNode } from 'react'
import {
  Button,
  Callout,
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
import type { CalendarDate, SessionChange } from '#shared/api/calendar.ts'
import { formatDate } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { openCancelSession, openMoveSession } from '../suspensions/session-dialogs.tsx'
import { ChangeDayDialog } from './dialogs.tsx'

const TEXT = {
  usually: m('Usually: {kind}.', 'Zwykle: {kind}.'),
  cancelled: m('Session cancelled', 'Sesja odwołana'),
  moved: m('Moved: {start}–{end}', 'Godziny: {start}–{end}'),
  change: m('Change the day…', 'Zmień dzień…'),
  move: m('Change the hours…', 'Zmień godziny…'),
  cancel: m('Cancel the session…', 'Odwołaj sesję…'),
  onlyLater: m('Only a day after today can be given another kind.', 'Rodzaj dnia można zmienić najwcześniej od jutra.'),
}

function Change({ instruments, hours }: SessionChange): ReactNode {
  const t = useT()
  const title = hours ? t(TEXT.moved, { start: { time: hours.start }, end: { time: hours.end } }) : TEXT.cancelled
  return (
    <Callout tone="warning" title={title}>
      {instruments.map((code) => (
        <div key={code}>{code}</div>
      ))}
    </Callout>
  )
}

export function DayDetails({ day: { date, markets } }: { day: CalendarDate }): ReactNode {
  const t = useT()
  const today = useToday()
  const listings = useInstruments()
  return (
    <Panel title={`${capitalised(weekdayName(t.language, date, 'long'))}, ${formatDate(date)}`}>
      {MARKETS.map((market) => {
        const { kind, usualKind, changes } = markets[market]
        const cancelled = changes.flatMap(({ hours, instruments }) => (hours ? [] : instruments))
        const hasSession =
          kind === 'session' &&
          listings.some((listing) => listing.market === market && !cancelled.includes(listing.code))
        return (
          <div key={market} role="group" aria-label={market} className="calendar-market">
            <Stack tight>
              <h3 className="eyebrow">{market}</h3>
              <strong>{t.title(`day.${kind}`)}</strong>
              {kind !== usualKind && <p className="muted">{t(TEXT.usually, { kind: { term: `day.${usualKind}` } })}</p>}
            </Stack>
            {changes.map((change) => (
              <Change key={change.instruments.join()} {...change} />
            ))}
            <Row>
              {date > today && (
                <Button
                  small
                  writes
                  label={TEXT.change}
                  onPress={() => openDialog(<ChangeDayDialog market={market} date={date} />)}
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
