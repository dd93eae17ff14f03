import type { ReactNode } from 'react'
import {
  COMMON,
  DateTimeField,
  DecisionDialog,
  EventList,
  RadioField,
  TextField,
  useForm,
  useT,
} from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import { HOUR, MINUTE, printInstant, type Instant } from '#shared/time.ts'
import { given } from '../casework/index.ts'
import { CancellingChanges } from './cancelling-changes.tsx'

const TEXT = {
  verdict: m('The Board has decided to', 'Zarząd postanowił'),
  cancel: m('Record the cancellation', 'Zapisz anulowanie'),
  record: m('Record the decision', 'Zapisz decyzję'),
  refuse: m('Record the refusal', 'Zapisz odmowę'),
  reason: m('Reason (optional)', 'Uzasadnienie (opcjonalnie)'),
  reasonHint: m(
    'It stays in the case file; no member is shown it.',
    'Zostaje w aktach sprawy; członkowie go nie zobaczą.',
  ),
  tell: m(
    'The parties are then told by telephone at once, and by fax after the session.',
    'Następnie informuje się strony: od razu telefonicznie, a po sesji faksem.',
  ),
  extendTitle: m('The Board extends the deadline', 'Zarząd przedłuża termin'),
  extend: m('Extend the deadline', 'Przedłuż termin'),
  until: m('New deadline', 'Nowy termin'),
  long: m(
    '{until} is hours after the present deadline of {deadline}. A case that is still open at midnight is refused.',
    '{until} to kilka godzin lub więcej po dotychczasowym terminie {deadline}. Sprawa otwarta o północy kończy się odmową.',
  ),
  untilHint: m('The present deadline is {deadline}.', 'Dotychczasowy termin: {deadline}.'),
}

const VERDICTS = [
  { value: 'cancel', label: m('cancel the trades', 'anulować transakcje') },
  { value: 'refuse', label: m('refuse', 'odmówić') },
] as const
type Verdict = (typeof VERDICTS)[number]['value']

const USUAL_EXTENSION = 15 * MINUTE
const LONG_EXTENSION = 3 * HOUR

/** ERR-7. The verdict is preselected only if just one is possible. */
export function DecideDialog({ id, only }: { id: string; only?: Verdict }): ReactNode {
  const t = useT()
  const form = useForm<{ verdict?: Verdict; reason: string }>({ verdict: only, reason: '' })
  const { verdict, reason } = form.values
  const cancel = verdict === 'cancel'
  return (
    <DecisionDialog
      title={COMMON.boardDecision}
      by="board"
      confirm={cancel ? TEXT.cancel : verdict ? TEXT.refuse : TEXT.record}
      danger={cancel}
      isAboutCancelling={cancel}
      command={verdict ? { cmd: 'cancellation.decide', id, cancel, reason: given(reason) } : null}
      consequence={(events) => (
        <>
          <EventList events={events.filter(({ type }) => type === 'case.decided')} />
          {events.some(({ type }) => type === 'trade.cancelled') && <CancellingChanges id={id} />}
          <p className="muted">{t(TEXT.tell)}</p>
        </>
      )}
    >
      <RadioField
        label={TEXT.verdict}
        layout="row"
        options={VERDICTS}
        isRequired
        autoFocus
        {...form.field('verdict')}
      />
      <TextField label={TEXT.reason} hint={TEXT.reasonHint} {...form.field('reason')} />
    </DecisionDialog>
  )
}

/** ERR-5 */
export function ExtendDialog({ id, deadline }: { id: string; deadline: Instant }): ReactNode {
  const t = useT()
  const form = useForm<{ until?: string; reason: string }>({
    until: printInstant(Math.ceil(deadline / MINUTE) * MINUTE + USUAL_EXTENSION),
    reason: '',
  })
  const { until, reason } = form.values
  return (
    <DecisionDialog
      title={TEXT.extendTitle}
      by="board"
      confirm={TEXT.extend}
      warnings={(events) =>
        events.map(
          (event) =>
            event.type === 'case.extended' &&
            event.until - deadline > LONG_EXTENSION &&
            t(TEXT.long, { until: { dateTime: event.until }, deadline: { time: deadline } }),
        )
      }
      command={until ? { cmd: 'cancellation.extend', id, until, reason: given(reason) } : null}
    >
      <DateTimeField
        label={TEXT.until}
        hint={t(TEXT.untilHint, { deadline: { time: deadline } })}
        isRequired
        autoFocus
        {...form.field('until')}
      />
      <TextField label={TEXT.reason} hint={TEXT.reasonHint} {...form.field('reason')} />
    </DecisionDialog>
  )
}
