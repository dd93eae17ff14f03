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
  Stack,
  stamped,
  Steps,
  Time,
  useT,
  useView,
  type Step,
} from '#renderer/kit/index.ts'
import { noticesView, type SuspensionCase } from '#shared/api/suspensions.ts'
import { m } from '#shared/text/message.ts'
import { ReleaseDialog, ResumeDialog, RetractDialog } from './lift-dialogs.tsx'
import { Notices } from './notices.tsx'
import { useScopeName } from './scope.ts'
import { openSuspend } from './suspend-dialog.tsx'
import { isOwed, LABELS } from './words.ts'

const TEXT = {
  steps: m('Course of the suspension', 'Przebieg zawieszenia'),
  imposed: m('Trading suspended', 'Zawieszono obrót'),
  instruments: m('Instruments', 'Instrumenty'),
  notify: m('Deliver the notices', 'Doręcz powiadomienia'),
  notified: m('Notices delivered', 'Doręczono powiadomienia'),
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

function Outlook({ suspension: { until, lapses } }: Props): ReactNode {
  const t = useT()
  if (until === null) return t(TEXT.neverLapses)
  return lapses ? (
    <>
      {t(TEXT.lapsesAt)} <Time at={until} /> (<Countdown to={until} plain />)
    </>
  ) : (
    <>
      {t(TEXT.neverLapses)} {t(TEXT.expectedAt)} <Time at={until} />
    </>
  )
}

function EndingActions({ suspension, isNext }: Props & { isNext: boolean }): ReactNode {
  const { instruments, ground, lapses, afterDowntime } = suspension
  return (
    <>
      <Button
        variant={isNext ? 'primary' : 'plain'}
        icon={Play}
        writes
        label={TEXT.resume}
        onPress={() => openDialog(<ResumeDialog suspension={suspension} />)}
      />
      {lapses && (
        <Button
          writes
          label={TEXT.extend}
          onPress={() => openSuspend({ scope: { instruments }, ground, extended: true })}
        />
      )}
      {!afterDowntime && (
        <Button
          variant="quiet"
          writes
          label={TEXT.retract}
          onPress={() => openDialog(<RetractDialog suspension={suspension} />)}
        />
      )}
    </>
  )
}

function useSteps(suspension: SuspensionCase): (Step | false)[] {
  const t = useT()
  const { id, status, ground, imposed, released, lifted, retractedFor } = suspension
  const recipients = useView(noticesView, { about: { thing: 'suspension', id } })?.flatMap(
    (notice) => notice.recipients,
  )
  const waiting = recipients?.filter(isOwed).length ?? 0
  const deliveries = recipients?.flatMap(({ delivery }) => delivery?.deliveredAt ?? []) ?? []
  const isActive = status === 'active'
  const awaitsRelease = isActive && ground === 'clearing' && !released

  const notices: Step =
    waiting > 0 || !recipients
      ? { title: TEXT.notify, state: 'next', detail: recipients && t(TEXT.waiting, { count: waiting }) }
      : deliveries.length > 0
        ? { title: TEXT.notified, state: 'done', at: Math.max(...deliveries) }
        : { title: TEXT.withdrawn, state: 'skipped' }
  const isResumingNext = notices.state !== 'next' && !awaitsRelease
  const ending: Step = isActive
    ? {
        title: TEXT.resumption,
        state: isResumingNext ? 'next' : 'later',
        detail: <Outlook suspension={suspension} />,
        actions: <EndingActions suspension={suspension} isNext={isResumingNext} />,
      }
    : {
        title: retractedFor ? TEXT.retracted : lifted ? TEXT.lifted : TEXT.lapsed,
        state: 'done',
        ...stamped(t, lifted),
        at: suspension.endedAt,
        detail: retractedFor,
      }
  return [
    { title: TEXT.imposed, state: 'done', ...stamped(t, imposed), at: suspension.since },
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
    ending,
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
            { label: TEXT.instruments, value: suspension.instruments.join(', ') },
            { label: LABELS.ground, value: t.term(`ground.${suspension.ground}`) },
            !suspension.afterDowntime && { label: COMMON.reason, value: suspension.imposed.reason },
          ]}
        />
        <div className="suspensions-steps">
          <Steps label={TEXT.steps} steps={steps} />
        </div>
      </Panel>
      <Stack>
        <Notices about={{ thing: 'suspension', id: suspension.id }} />
      </Stack>
    </Columns>
  )
}
