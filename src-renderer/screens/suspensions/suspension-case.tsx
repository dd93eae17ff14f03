import { Play } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  capitalised,
  Columns,
  COMMON,
  Countdown,
  Facts,
  openDialog,
  Panel,
  Row,
  RuleLink,
  Stack,
  stamped,
  Steps,
  Time,
  useT,
  useView,
  type Step,
} from '#renderer/kit/index.ts'
import { noticesView, type SuspensionCase } from '#shared/api/suspensions.ts'
import { addresseesOf } from '#shared/records/deliveries.ts'
import type { Notice } from '#shared/records/notices.ts'
import { typedAt, type Stamp } from '#shared/records/stamp.ts'
import { haltRulebook } from '#shared/rulebooks/index.ts'
import { basisOf } from '#shared/rules/bases.ts'
import { AFTER_DOWNTIME } from '#shared/story/halts.ts'
import { m, type Message } from '#shared/text/message.ts'
import { IncidentLink } from '../decisions/index.ts'
import { ExtendDialog, ReleaseDialog, ResumeDialog, RetractDialog } from './lift-dialogs.tsx'
import { Notices } from './notices.tsx'
import { useScopeName } from './scope.ts'
import { isOwed, LABELS } from './words.ts'

const TEXT = {
  steps: m('Course of the suspension', 'Przebieg zawieszenia'),
  imposed: m('Trading suspended', 'Zawieszono obrót'),
  notify: m('Deliver the notices', 'Doręcz powiadomienia'),
  notified: m('Notices delivered', 'Doręczono powiadomienia'),
  announceEnd: m('Tell them of its end', 'Powiadom o końcu zawieszenia'),
  endAnnounced: m('Its end is announced', 'Powiadomiono o końcu zawieszenia'),
  withdrawn: m('Notices withdrawn', 'Wycofano powiadomienia'),
  waiting: m(
    '{count, plural, one {One recipient is waiting} other {# recipients are waiting}}.',
    '{count, plural, one {Czeka jeden adresat} few {Czeka # adresatów} many {Czeka # adresatów} other {Czeka # adresata}}.',
  ),
  release: m('The clearing house’s release', 'Informacja Izby o ustaniu przyczyn'),
  recordRelease: m('Record the release…', 'Zapisz informację Izby…'),
  resumption: m('Resumption', 'Wznowienie'),
  lapsed: m('Lapsed', 'Zawieszenie wygasło'),
  lifted: m('Lifted', 'Uchylono zawieszenie'),
  retracted: m('Lifted as entered in error', 'Uchylono jako omyłkowe'),
  inError: m('in error', 'omyłkowe'),
  lapsesAt: m('Lapses by itself at', 'Wygaśnie samo o'),
  expectedAt: m('Expected:', 'Przewidywany termin:'),
  neverLapses: m('It lasts until it is lifted.', 'Trwa aż do uchylenia.'),
  resume: m('Resume…', 'Wznów…'),
  extended: m('Extended by the Board', 'Zarząd przedłużył zawieszenie'),
  extensionLine: m('“{reason}”. Expected to resume at {until}.', '„{reason}”. Przewidywane wznowienie: {until}.'),
  extensionDue: m(
    'Unless it is released, the Board must extend it by',
    'Bez informacji Izby Zarząd musi je przedłużyć do',
  ),
  voided: m('Marked as entered in error', 'Oznaczono jako omyłkowe'),
  inForceFrom: m('In force from', 'Obowiązuje od'),
  resumedAt: m('Ended at', 'Zakończone:'),
  extend: m('Extend…', 'Przedłuż…'),
  retract: m('Entered in error…', 'To pomyłka…'),
}

interface Props {
  suspension: SuspensionCase
}

export function SuspensionStatus({ suspension: { status, retractedFor } }: Props): ReactNode {
  const t = useT()
  return (
    <Badge
      tone={status === 'active' ? 'danger' : 'neutral'}
      label={retractedFor ? TEXT.inError : t.term(`suspension.${status}`)}
    />
  )
}

function Outlook({ suspension: { until, lapses, extended, released } }: Props): ReactNode {
  const t = useT()
  if (until === null) return t(TEXT.neverLapses)
  return lapses ? (
    <>
      {t(TEXT.lapsesAt)} <Time at={until} /> (<Countdown to={until} plain />)
    </>
  ) : (
    <>
      {t(TEXT.neverLapses)}{' '}
      {(extended || !released) && (
        <>
          {t(extended ? TEXT.expectedAt : TEXT.extensionDue)} <Time at={until} />
        </>
      )}
    </>
  )
}

function RetractButton({ suspension }: Props): ReactNode {
  if (suspension.afterDowntime || suspension.retractedFor !== null) return null
  return (
    <Button
      variant="quiet"
      writes
      label={TEXT.retract}
      onPress={() => openDialog(<RetractDialog suspension={suspension} />)}
    />
  )
}

function EndingActions({ suspension, isNext }: Props & { isNext: boolean }): ReactNode {
  return (
    <>
      <Button
        variant={isNext ? 'primary' : 'plain'}
        icon={Play}
        writes
        label={TEXT.resume}
        onPress={() => openDialog(<ResumeDialog suspension={suspension} />)}
      />
      <Button writes label={TEXT.extend} onPress={() => openDialog(<ExtendDialog suspension={suspension} />)} />
      <RetractButton suspension={suspension} />
    </>
  )
}

function useSteps(suspension: SuspensionCase): (Step | false)[] {
  const t = useT()
  const { id, status, ground, imposed, released, lifted, retractedFor, voided, extensions = [] } = suspension
  const drafted = useView(noticesView, { about: { thing: 'suspension', id } })
  const { ofEnd, others = [] } = Object.groupBy(drafted ?? [], ({ facts }) =>
    facts.kind === 'suspension-ended' ? 'ofEnd' : 'others',
  )
  const isActive = status === 'active'
  const isRetracted = retractedFor !== null && !voided
  // The market stops and starts when a decision is typed in, however much earlier it was taken.
  const takesEffectLater = (stamp: Stamp, words: Message): ReactNode =>
    typedAt(stamp) !== null && (
      <>
        {t(words)} <Time at={stamp.at} />
      </>
    )
  const awaitsRelease = isActive && ground === 'clearing' && !released

  function deliveryStep(owed: Notice[], words: { next: Message; done: Message }): Step {
    const addressees = owed.flatMap(({ recipients }) => recipients.flatMap(addresseesOf))
    const count = addressees.filter(isOwed).length
    if (count > 0 || !drafted)
      return { title: words.next, state: 'next', detail: drafted && t(TEXT.waiting, { count }) }
    const times = addressees.flatMap(({ delivery }) => delivery?.deliveredAt ?? [])
    return times.length > 0
      ? { title: words.done, state: 'done', at: Math.max(...times) }
      : { title: TEXT.withdrawn, state: 'skipped' }
  }

  const notices = deliveryStep(others, { next: TEXT.notify, done: TEXT.notified })
  const isResumingNext = notices.state !== 'next' && !awaitsRelease
  const ending: Step = isActive
    ? {
        title: TEXT.resumption,
        state: isResumingNext ? 'next' : 'later',
        detail: <Outlook suspension={suspension} />,
        actions: <EndingActions suspension={suspension} isNext={isResumingNext} />,
      }
    : {
        title: isRetracted ? TEXT.retracted : lifted ? TEXT.lifted : TEXT.lapsed,
        state: 'done',
        at: suspension.endedAt,
        ...stamped(t, lifted),
        detail: isRetracted ? retractedFor : lifted && takesEffectLater(lifted, TEXT.resumedAt),
        actions: retractedFor === null && !suspension.afterDowntime && <RetractButton suspension={suspension} />,
      }
  const extensionSteps = (afterRelease: boolean): Step[] =>
    extensions
      .filter((extension) => extension.afterRelease === afterRelease)
      .map((extension) => ({
        title: TEXT.extended,
        state: 'done',
        ...stamped(t, extension),
        detail: t(TEXT.extensionLine, { reason: extension.reason, until: { dateTime: extension.until } }),
      }))
  return [
    {
      title: TEXT.imposed,
      state: 'done',
      ...stamped(t, imposed),
      ...(suspension.afterDowntime && { by: t(AFTER_DOWNTIME), at: suspension.since, typedAt: imposed.at }),
      detail: takesEffectLater(imposed, TEXT.inForceFrom),
    },
    ...extensionSteps(false),
    notices,
    ground === 'clearing' && {
      title: TEXT.release,
      state: released ? 'done' : !isActive ? 'skipped' : notices.state === 'next' ? 'later' : 'next',
      ...stamped(t, released),
      actions: awaitsRelease && (
        <Button
          writes
          label={TEXT.recordRelease}
          onPress={() => openDialog(<ReleaseDialog suspension={suspension} />)}
        />
      ),
    },
    ...extensionSteps(true),
    ending,
    ofEnd !== undefined && deliveryStep(ofEnd, { next: TEXT.announceEnd, done: TEXT.endAnnounced }),
    !!voided && { title: TEXT.voided, state: 'done', ...stamped(t, voided), detail: voided.reason },
  ]
}

/** One suspension as a checklist, beside its notices. */
export function SuspensionDetails({ suspension }: Props): ReactNode {
  const t = useT()
  const scopeName = useScopeName()
  const steps = useSteps(suspension)
  const status = (
    <Row>
      <span className="unit">{suspension.id}</span>
      <SuspensionStatus suspension={suspension} />
    </Row>
  )
  return (
    <Columns>
      <Panel title={capitalised(scopeName(suspension))} actions={status}>
        <Facts
          facts={[
            { label: COMMON.instruments, value: suspension.instruments.join(', ') },
            {
              label: LABELS.ground,
              value: (
                <>
                  {t.term(`ground.${suspension.ground}`)}{' '}
                  <RuleLink
                    rule={suspension.afterDowntime ? 'LIVE-2' : 'HALT-1'}
                    rulebook={haltRulebook(suspension.market)}
                    basis={basisOf(suspension.ground, suspension.imposed.by)}
                  />
                </>
              ),
            },
            !suspension.afterDowntime && { label: COMMON.reason, value: suspension.imposed.reason },
          ]}
        />
        <div className="suspensions-steps">
          <Steps label={TEXT.steps} steps={steps} />
        </div>
        {suspension.status !== 'active' && (
          <Row>
            <IncidentLink small kind="suspension" id={suspension.id} />
          </Row>
        )}
      </Panel>
      <Stack>
        <Notices about={{ thing: 'suspension', id: suspension.id }} />
      </Stack>
    </Columns>
  )
}
