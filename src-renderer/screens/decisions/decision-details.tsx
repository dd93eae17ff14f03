import { Signature } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  Callout,
  Columns,
  DecisionDialog,
  EventList,
  Facts,
  openDialog,
  Panel,
  Stack,
  TextField,
  useForm,
  useIsLive,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { useSession } from '#renderer/stores/session.ts'
import { decisionView } from '#shared/api/decisions.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { awaitsCountersigning, isOwnDecision } from '#shared/records/decisions.ts'
import { tellCountersignature } from '#shared/story/decisions.ts'
import { whenTaken, whoDecided } from '#shared/story/stamps.ts'
import { DECISION_WORDS } from '#shared/text/decisions.ts'
import { m } from '#shared/text/message.ts'
import { Scans } from '../scans/index.ts'

const TEXT = {
  title: m('Decision {number}', 'Decyzja nr {number}'),
  unknown: m('This venue has no decision {number}.', 'Na tej giełdzie nie ma decyzji nr {number}.'),
  when: m('When', 'Kiedy'),
  countersign: m('Countersign…', 'Kontrasygnuj…'),
  countersignTitle: m('Countersign decision {number}', 'Kontrasygnata decyzji nr {number}'),
  confirm: m('Countersign', 'Kontrasygnuj'),
  done: m('The decision is countersigned.', 'Złożono kontrasygnatę.'),
  signedBy: m('Who countersigns (name)', 'Kto kontrasygnuje (imię i nazwisko)'),
  note: m('Remark or reservation, if any', 'Uwaga lub zastrzeżenie, jeśli są'),
  own: m(
    'You took or entered this decision, so somebody else must sign in and countersign it.',
    'Ta decyzja lub jej wpis pochodzi od Ciebie, więc kontrasygnatę musi złożyć inna osoba po zalogowaniu.',
  ),
}

function CountersignDialog({ number, events }: { number: number; events: VenueEvent[] }): ReactNode {
  const t = useT()
  const isLive = useIsLive()
  const form = useForm({ signedBy: '', note: '' })
  const signedBy = form.values.signedBy.trim() || undefined
  const note = form.values.note.trim() || undefined
  return (
    <DecisionDialog
      title={t(TEXT.countersignTitle, { number })}
      confirm={TEXT.confirm}
      done={TEXT.done}
      command={isLive || signedBy ? { cmd: 'decision.countersign', decision: number, signedBy, note } : null}
    >
      <EventList events={events} />
      {!isLive && <TextField label={TEXT.signedBy} isRequired autoFocus {...form.field('signedBy')} />}
      <TextField label={TEXT.note} autoFocus={isLive} {...form.field('note')} />
    </DecisionDialog>
  )
}

/** One decision beside its resolution. */
export function DecisionDetails({ number }: { number: number }): ReactNode {
  const t = useT()
  const decision = useView(decisionView, { number })
  const who = useSession()?.who
  if (decision === null) return <Callout tone="neutral">{t(TEXT.unknown, { number })}</Callout>
  if (!decision) return null
  const { stamp, events, place, needsCountersigning } = decision
  const isAwaited = awaitsCountersigning(decision)
  const isOwn = !!who?.login && isOwnDecision(decision, { ...who, id: who.login })
  const countersign = (): void => openDialog(<CountersignDialog number={number} events={events} />)
  return (
    <Columns>
      <Panel
        title={t(TEXT.title, { number })}
        actions={
          isAwaited &&
          !isOwn && (
            <Button small writes variant="primary" icon={Signature} label={TEXT.countersign} onPress={countersign} />
          )
        }
      >
        <Stack>
          {isAwaited && isOwn && <Callout tone="neutral">{t(TEXT.own)}</Callout>}
          <Facts
            facts={[
              { label: DECISION_WORDS.decidedBy, value: t(whoDecided(stamp)) },
              { label: TEXT.when, value: t(whenTaken(stamp)) },
              needsCountersigning && {
                label: DECISION_WORDS.countersignature,
                value: t(tellCountersignature(decision)),
              },
            ]}
          />
          <EventList events={events} />
        </Stack>
      </Panel>
      <Scans {...place} title={DECISION_WORDS.resolution} />
    </Columns>
  )
}
