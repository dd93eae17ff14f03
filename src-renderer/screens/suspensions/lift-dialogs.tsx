import type { ReactNode } from 'react'
import { Callout, COMMON, DecisionDialog, EventList, ReasonDialog, useT } from '#renderer/kit/index.ts'
import type { SuspensionCase } from '#shared/api/suspensions.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { m } from '#shared/text/message.ts'
import { useAlsoSuspended } from './suspend-consequence.tsx'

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
      {still.length > 0 && <Callout tone="warning">{t(TEXT.still, { instruments: still.join(', ') })}</Callout>}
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
  return (
    <ReasonDialog
      title={TEXT.retractTitle}
      confirm={TEXT.retract}
      done={TEXT.lifted}
      reasonLabel={COMMON.slip}
      command={(reason) => ({ cmd: 'trading.retract', id: suspension.id, reason })}
      consequence={(events) => <Lifting suspension={suspension} events={events} />}
    />
  )
}
