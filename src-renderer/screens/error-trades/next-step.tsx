import type { ReactNode } from 'react'
import {
  Button,
  Callout,
  COMMON,
  Countdown,
  LinkButton,
  openDialog,
  routeTo,
  RuleLink,
  SOON,
  useFigures,
  useNow,
  useT,
  type Tone,
} from '#renderer/kit/index.ts'
import type { CaseFile, NextStep } from '#shared/api/error-trades.ts'
import { isStillOwed } from '#shared/records/notices.ts'
import { m, type Message } from '#shared/text/message.ts'
import { dateOf } from '#shared/time.ts'
import { LABELS, useMemberNames } from '../casework/index.ts'
import { DecideDialog, ExtendDialog } from './decision-dialogs.tsx'
import { NotifyDialog } from './notify-dialog.tsx'
import { NEXT_STEPS } from './words.ts'

const TEXT = {
  notify: m('Notify…', 'Powiadom…'),
  extend: m('Extend…', 'Przedłuż…'),
  decide: m('Decision…', 'Decyzja…'),
  refuse: m('Refusal…', 'Odmowa…'),
  unsent: m('A notice has not gone out yet', 'Powiadomienie nie zostało jeszcze wysłane'),
  unsentHint: m(
    'The parties’ time is running. Send it, and record its delivery.',
    'Stronom biegnie już czas. Wyślij je i zapisz doręczenie.',
  ),
  late: m('The request came too late', 'Wniosek wpłynął po terminie'),
  lateHint: m(
    'The trades stand, and are left out of the daily settlement price.',
    'Transakcje pozostają w mocy, ale pomija się je w dziennym kursie rozliczeniowym.',
  ),
}

const GUIDANCE: Record<NextStep, { says: Message | null; rule: string; tone: Tone }> = {
  notify: {
    says: m(
      'They have {statementTime} from the notification{amended}. Do not say who asked.',
      'Od powiadomienia biegnie im termin {statementTime}{amended}. Nie ujawniaj wnioskodawcy.',
    ),
    rule: 'ERR-4',
    tone: 'warning',
  },
  collect: {
    says: m(
      'Silent: {silent}. If a statement is missing at {deadline}, the Board can only refuse.',
      'Bez odpowiedzi: {silent}. Jeśli o {deadline} zabraknie oświadczenia, Zarząd może tylko odmówić.',
    ),
    rule: 'ERR-7',
    tone: 'accent',
  },
  'decide-by-deadline': {
    says: m(
      'Consent is reached. Silent: {silent}. If that is still so at {deadline}, the Board can only refuse.',
      'Zgoda jest osiągnięta. Bez odpowiedzi: {silent}. Jeśli tak zostanie do {deadline}, Zarząd może tylko odmówić.',
    ),
    rule: 'ERR-7',
    tone: 'accent',
  },
  decide: {
    says: m(
      'Every party has answered, and consent is reached.',
      'Wszystkie strony odpowiedziały, a zgoda jest osiągnięta.',
    ),
    rule: 'ERR-7',
    tone: 'accent',
  },
  'refuse-no-consent': {
    says: m('After the refusals, the thresholds cannot be met.', 'Po odmowach nie da się już osiągnąć progów zgody.'),
    rule: 'ERR-6',
    tone: 'warning',
  },
  'refuse-after-deadline': {
    says: m(
      'No statement by {deadline}: {silent}. If one did come in time, record it first.',
      'Brak oświadczenia do {deadline}: {silent}. Jeśli jednak wpłynęło na czas, najpierw je zapisz.',
    ),
    rule: 'ERR-7',
    tone: 'danger',
  },
  tell: {
    says: m(
      'A decision goes by telephone at once, and by fax after the session. Do not say who asked.',
      'Decyzję przekazuje się od razu telefonicznie, a po sesji faksem. Nie ujawniaj wnioskodawcy.',
    ),
    rule: 'ERR-7',
    tone: 'accent',
  },
  nothing: { says: null, rule: 'ERR-7', tone: 'success' },
}

/** The one thing to do now, with its button and the time that is left for it. */
export function NextStepCallout({ file: { record, next, consent, notices } }: { file: CaseFile }): ReactNode {
  const figures = useFigures()
  const t = useT()
  const now = useNow()
  const namesOf = useMemberNames()
  const { id, status, deadline } = record
  const toNotices = (
    <LinkButton href={routeTo(['error-trades', id], { tab: 'notices' })} variant="primary" label={COMMON.notices} />
  )
  if (status === 'late' && next === 'nothing') {
    return (
      <Callout tone="neutral" title={TEXT.late}>
        {t(TEXT.lateHint)} <RuleLink rule="ERR-2" date={dateOf(record.receivedAt)} />
      </Callout>
    )
  }
  const { says, rule, tone } = GUIDANCE[next]
  if (!says) return null

  const runsTo = next === 'collect' || next === 'decide-by-deadline' ? deadline : null
  const mustRefuse = next === 'refuse-no-consent' || next === 'refuse-after-deadline'
  const isUnsent = runsTo !== null && notices.some((notice) => 'deadline' in notice.facts && isStillOwed(notice))
  const actions = (
    <>
      {runsTo !== null && (
        <>
          <span className="error-trades-countdown">
            <Countdown to={runsTo} />
          </span>
          <Button writes label={TEXT.extend} onPress={() => openDialog(<ExtendDialog id={id} deadline={runsTo} />)} />
        </>
      )}
      {next === 'notify' && (
        <Button variant="primary" writes label={TEXT.notify} onPress={() => openDialog(<NotifyDialog id={id} />)} />
      )}
      {(mustRefuse || next === 'decide' || next === 'decide-by-deadline') && (
        <Button
          variant="primary"
          writes
          label={mustRefuse ? TEXT.refuse : TEXT.decide}
          onPress={() => openDialog(<DecideDialog id={id} only={mustRefuse ? 'refuse' : undefined} />)}
        />
      )}
      {next === 'tell' && toNotices}
    </>
  )
  return (
    <section className="stack stack-tight" aria-label={t(LABELS.nextStep)}>
      {isUnsent && (
        <Callout tone="warning" title={TEXT.unsent} actions={toNotices}>
          {t(TEXT.unsentHint)}
        </Callout>
      )}
      <Callout
        tone={runsTo !== null && runsTo - now <= SOON ? 'warning' : tone}
        title={NEXT_STEPS[next]}
        actions={actions}
      >
        {(next !== 'tell' || record.decided) && (
          <>
            {figures(says, { silent: namesOf(...consent.silent), deadline: { time: deadline ?? now } })}{' '}
            <RuleLink rule={rule} />
          </>
        )}
      </Callout>
    </section>
  )
}
