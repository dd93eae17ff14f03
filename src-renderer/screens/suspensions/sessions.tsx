import { useState, type ReactNode } from 'react'
import {
  Badge,
  Button,
  COMMON,
  DataTable,
  DateField,
  EmptyState,
  NOTHING,
  openDialog,
  Panel,
  Row,
  SuspendedBadge,
  useInstruments,
  useT,
  useToday,
  useView,
} from '#renderer/kit/index.ts'
import { sessionsView, suspensionsView, type InstrumentSession } from '#shared/api/suspensions.ts'
import { tellRestriction } from '#shared/story/halts.ts'
import { unitsOf } from '#shared/story/index.ts'
import { formatTime } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { BOARD_DECISIONS } from './board-decisions.tsx'
import { UnrestrictDialog } from './restriction-dialogs.tsx'
import { SessionDayNotes, useSessionDays } from './session-day-notes.tsx'
import { SESSION_STATUSES } from './words.ts'

const TEXT = {
  title: m('Sessions', 'Sesje'),
  date: m('Day shown', 'Pokazywany dzień'),
  moved: m('changed', 'zmienione'),
  lift: m('Lift…', 'Znieś…'),
  none: m('No instrument is listed on this day', 'Tego dnia nie ma notowanych instrumentów'),
  past: m('Choose today or a later day.', 'Wybierz dzień dzisiejszy lub późniejszy.'),
}

export function Sessions(): ReactNode {
  const t = useT()
  const today = useToday()
  const unitOf = unitsOf(useInstruments())
  const [chosen, setChosen] = useState<IsoDate | undefined>(today)
  const date = chosen && chosen > today ? chosen : today
  const sessions = useView(sessionsView, { date }, { keep: true })
  const days = useSessionDays(date)
  const halts = useView(suspensionsView, {})?.filter(({ status }) => status === 'active') ?? []

  function statusOf({ instrument, status }: InstrumentSession): ReactNode {
    const isHalted = status === 'running' && halts.some(({ instruments }) => instruments.includes(instrument))
    return isHalted ? <SuspendedBadge /> : <Badge {...SESSION_STATUSES[status]} />
  }

  function restrictionOf({ instrument, restriction }: InstrumentSession): ReactNode {
    if (!restriction) return NOTHING
    const alike = (sessions ?? []).filter((other) => JSON.stringify(other.restriction) === JSON.stringify(restriction))
    return (
      <Row align="between">
        <span title={restriction.imposed.reason}>{t(tellRestriction(restriction, [unitOf(instrument)]))}</span>
        <Button
          small
          writes
          label={TEXT.lift}
          onPress={() => openDialog(<UnrestrictDialog instruments={alike.map((one) => one.instrument)} />)}
        />
      </Row>
    )
  }

  const day = (
    <div className="suspensions-day">
      <DateField
        label={TEXT.date}
        hideLabel
        error={!!chosen && chosen < today && TEXT.past}
        value={chosen}
        onChange={setChosen}
      />
    </div>
  )
  return (
    <>
      <Row>
        {BOARD_DECISIONS.map(({ title, icon, open }) => (
          <Button key={title.en} icon={icon} writes label={title} onPress={() => open({ date })} />
        ))}
      </Row>
      <Panel title={TEXT.title} actions={day} flush>
        <DataTable
          label={TEXT.title}
          columns={[
            { header: COMMON.instrument, cell: (row) => <strong>{row.instrument}</strong> },
            { header: COMMON.market, cell: (row) => row.market },
            { header: COMMON.status, cell: statusOf },
            {
              header: m('Start and close', 'Początek i zamknięcie'),
              cell: ({ hours, isMoved }) =>
                hours ? (
                  <Row>
                    <time>{`${formatTime(hours.start)}–${formatTime(hours.end)}`}</time>
                    {isMoved && <Badge tone="warning" label={TEXT.moved} />}
                  </Row>
                ) : (
                  NOTHING
                ),
            },
            { header: m('Restriction', 'Ograniczenie'), wrap: true, width: '40%', cell: restrictionOf },
          ]}
          rows={sessions}
          rowKey={(row) => row.instrument}
          empty={<EmptyState title={TEXT.none} />}
        />
      </Panel>
      <SessionDayNotes days={days} namesMarket />
    </>
  )
}
