import { Ellipsis } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  Callout,
  COMMON,
  MenuButton,
  Panel,
  Time,
  TypedAt,
  useT,
  useToday,
} from '#renderer/kit/index.ts'
import type { OtcDay } from '#shared/api/otc.ts'
import { asReceived, type Outage, type OutageTimes } from '#shared/records/otc.ts'
import { typedAt } from '#shared/records/stamp.ts'
import { m } from '#shared/text/message.ts'
import { Amendments, LABELS } from '../casework/index.ts'
import { IncidentLink } from '../decisions/index.ts'
import { openCorrectOutage, openDeclare, openEndOutage, openVoidOutage } from '../otc/index.ts'
import './fax.css'

const TEXT = {
  since: m('Since', 'Od'),
  title: m('Outages', 'Awarie'),
  declare: m('Declare an outage…', 'Ogłoś awarię…'),
  end: m('End the outage…', 'Zakończ awarię…'),
  none: m(
    'None is on record. A faxed form counts only if it came during an outage of the exchange’s system.',
    'Nie odnotowano żadnej. Formularz z faksu liczy się tylko wtedy, gdy wpłynął w czasie awarii systemu giełdy.',
  ),
  running: m('running', 'trwa'),
  over: m('over', 'zakończona'),
  voided: m('voided', 'unieważniona'),
  gap: m('Parkiet was not running from {since} to {until}', 'Parkiet nie działał od {since} do {until}'),
  gapAtMost: m(
    'Parkiet was restored on {until}, and is last known to have run on {since}',
    'Parkiet przywrócono {until}; ostatni znany ślad jego działania to {since}',
  ),
  gapHint: m('Members may have faxed deals in that time.', 'Członkowie mogli w tym czasie wysyłać faksy.'),
  recordGap: m('Record as an outage…', 'Zapisz jako awarię…'),
}

function OutageLine({ outage, day }: { outage: Outage; day: OtcDay }): ReactNode {
  const t = useT()
  const status = outage.voided ? 'voided' : outage.until === null ? 'running' : 'over'
  const tell = ({ since, until }: OutageTimes): string =>
    `${t.value({ dateTime: since })} – ${until === null ? '…' : t.value({ dateTime: until })}`
  const slips = [
    { label: LABELS.correct, onAction: () => openCorrectOutage(outage) },
    { label: LABELS.void, onAction: () => openVoidOutage(outage) },
  ]
  return (
    <li>
      <Badge tone={status === 'running' ? 'danger' : 'neutral'} label={TEXT[status]} />
      <div>
        <strong>
          {status === 'running' && `${t(TEXT.since)} `}
          <Time at={outage.since} />
          {outage.until !== null && (
            <>
              {' '}
              – <Time at={outage.until} />
            </>
          )}
        </strong>
        <TypedAt at={typedAt(asReceived(outage.declared, outage.since))} beside={outage.since} />{' '}
        {outage.declared.reason}
        <Amendments record={outage} tell={tell} />
      </div>
      {status === 'running' && <Button small writes label={TEXT.end} onPress={openEndOutage} />}
      {status === 'over' && <IncidentLink small kind="outage" id={String(outage.number)} />}
      {!outage.voided && !day.accepted && (
        <MenuButton small iconOnly variant="quiet" icon={Ellipsis} writes label={COMMON.actions} actions={slips} />
      )}
    </li>
  )
}

export function Outages({ day }: { day: OtcDay }): ReactNode {
  const t = useT()
  const today = useToday()
  const { date, outages, gaps } = day
  const mayDeclare = (date === today || day.isOpen) && !outages.some(({ until, voided }) => until === null && !voided)
  return (
    <>
      {gaps.map((gap) => (
        <Callout
          key={gap.since}
          tone="warning"
          title={t(gap.isCertain ? TEXT.gap : TEXT.gapAtMost, {
            since: { dateTime: gap.since },
            until: { dateTime: gap.until },
          })}
          actions={<Button small writes label={TEXT.recordGap} onPress={() => openDeclare(date, gap)} />}
        >
          {t(TEXT.gapHint)}
        </Callout>
      ))}
      <Panel
        title={TEXT.title}
        flush={outages.length > 0}
        actions={mayDeclare && <Button small writes label={TEXT.declare} onPress={() => openDeclare(date)} />}
      >
        {outages.length === 0 ? (
          <p className="muted">{t(TEXT.none)}</p>
        ) : (
          <ul className="fax-outages">
            {outages.map((outage) => (
              <OutageLine key={outage.number} outage={outage} day={day} />
            ))}
          </ul>
        )}
      </Panel>
    </>
  )
}
