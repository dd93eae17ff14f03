import { useState, type ReactNode } from 'react'
import { Callout, COMMON, DateTimeField, DecisionDialog, EventList, ReasonDialog, useT } from '#renderer/kit/index.ts'
import type { SuspensionCase } from '#shared/api/suspensions.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { m } from '#shared/text/message.ts'
import { suspensionWarnings } from './warnings.ts'
import { useAlsoSuspended } from './suspend-consequence.tsx'
import { BY_THE_BOARD, LABELS } from './words.ts'

const TEXT = {
  resumeTitle: m('Resume trading', 'Wznowienie obrotu'),
  resume: m('Resume trading', 'Wznów obrót'),
  lifted: m('The suspension is lifted.', 'Zawieszenie zostało uchylone.'),
  still: m(
    'Trading in {instruments} does not resume yet: another suspension is in force.',
    'Obrót {instruments} nie zostanie jeszcze wznowiony: obowiązuje inne zawieszenie.',
  ),
  releaseTitle: m('The clearing house’s release', 'Informacja Izby o ustaniu przyczyn'),
  release: m('Record the release', 'Zapisz informację Izby'),
  retractTitle: m('A suspension entered in error', 'Zawieszenie wprowadzone omyłkowo'),
  retract: m('Lift as entered in error', 'Uchyl jako omyłkowe'),
  mark: m('Mark as entered in error', 'Oznacz jako omyłkowe'),
  marked: m('The suspension is marked as entered in error.', 'Zawieszenie oznaczono jako omyłkowe.'),
  extendTitle: m('Extend the suspension', 'Przedłużenie zawieszenia'),
  extend: m('Extend the suspension', 'Przedłuż zawieszenie'),
  sofar: m('So far: {until}.', 'Dotychczas: {until}.'),
}

interface Props {
  suspension: SuspensionCase
}

function Lifting({ suspension, events }: Props & { events: VenueEvent[] }): ReactNode {
  const t = useT()
  const still = useAlsoSuspended(suspension)
  return (
    <>
      <EventList events={events} />
      {suspension.status === 'active' && still.length > 0 && (
        <Callout tone="warning">{t(TEXT.still, { instruments: still.join(', ') })}</Callout>
      )}
    </>
  )
}

export function ResumeDialog({ suspension }: Props): ReactNode {
  return (
    <DecisionDialog
      title={TEXT.resumeTitle}
      confirm={TEXT.resume}
      done={TEXT.lifted}
      by={suspension.liftedBy}
      command={{ cmd: 'trading.resume', id: suspension.id }}
      consequence={(events) => <Lifting suspension={suspension} events={events} />}
    />
  )
}

export function ExtendDialog({ suspension: { id, until: before } }: Props): ReactNode {
  const t = useT()
  const [until, setUntil] = useState<string>()
  return (
    <ReasonDialog
      {...BY_THE_BOARD}
      title={TEXT.extendTitle}
      confirm={TEXT.extend}
      warnings={(events) => suspensionWarnings(events, before)}
      command={(reason) => (until ? { cmd: 'trading.extend', id, until, reason } : null)}
    >
      <DateTimeField
        label={LABELS.expected}
        hint={before === null ? undefined : t(TEXT.sofar, { until: { dateTime: before } })}
        isRequired
        value={until}
        onChange={setUntil}
      />
    </ReasonDialog>
  )
}

export function ReleaseDialog({ suspension: { id } }: Props): ReactNode {
  return (
    <DecisionDialog
      title={TEXT.releaseTitle}
      confirm={TEXT.release}
      by="clearing"
      command={{ cmd: 'clearing.release', id }}
    />
  )
}

export function RetractDialog({ suspension }: Props): ReactNode {
  const isActive = suspension.status === 'active'
  return (
    <ReasonDialog
      title={TEXT.retractTitle}
      confirm={isActive ? TEXT.retract : TEXT.mark}
      done={isActive ? TEXT.lifted : TEXT.marked}
      reasonLabel={COMMON.mistake}
      command={(reason) => ({ cmd: 'trading.retract', id: suspension.id, reason })}
      consequence={(events) => <Lifting suspension={suspension} events={events} />}
    />
  )
}
