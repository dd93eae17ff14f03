import type { ReactNode } from 'react'
import { COMMON, Panel, stamped, Steps, useT, type Step, type Translator } from '#renderer/kit/index.ts'
import type { CaseFile } from '#shared/api/error-trades.ts'
import { isOpenCase } from '#shared/records/error-trades.ts'
import { isStillOwed } from '#shared/records/notices.ts'
import type { Reasoned } from '#shared/records/stamp.ts'
import { whenTaken } from '#shared/story/stamps.ts'
import { m } from '#shared/text/message.ts'
import { LABELS, useMemberNames } from '../casework/index.ts'

const TEXT = {
  request: m('Request', 'Wniosek'),
  received: m('Received {at}.', 'Wpływ {at}.'),
  corrected: m('Corrected at {at}: {reason}', 'Poprawiono o {at}: {reason}'),
  notification: m('Notification', 'Powiadomienie'),
  sent: m('Sent {at}.', 'Wysłano {at}.'),
  statements: m('Statements', 'Oświadczenia'),
  tally: m('{received} of {expected}; the deadline is {deadline}.', '{received} z {expected}; termin: {deadline}.'),
  extended: m('The Board moved it to {until}; decided {when}.', 'Zarząd przesunął go na {until}; decyzja: {when}.'),
  refusal: m('{member} refuses: “{reason}”', 'Odmowa, {member}: „{reason}”'),
  slip: m('{member}, corrected at {at}: {reason}', '{member}, poprawiono o {at}: {reason}'),
  voidedSlip: m('{member}, voided at {at}: {reason}', '{member}, unieważnione o {at}: {reason}'),
  dayEnd: m('The day ended without a decision.', 'Dzień zakończył się bez decyzji.'),
  told: m('Parties told', 'Informacja dla stron'),
}

const lines = (texts: (string | false | null | undefined)[]): ReactNode =>
  texts.some(Boolean) && texts.map((text, index) => text && <div key={index}>{text}</div>)

const slipValues = ({ at, reason }: Reasoned): { at: { time: number }; reason: string } => ({
  at: { time: at },
  reason,
})

function statementsStep(t: Translator, nameOf: (member: string) => string, { record, consent, next }: CaseFile): Step {
  const { deadline, status, statements, extensions, notified } = record
  const expected = consent.parties - 1
  const isCollecting = next === 'collect'
  return {
    title: TEXT.statements,
    state: isCollecting
      ? 'next'
      : status === 'requested'
        ? 'later'
        : next === 'refuse-after-deadline' || next === 'refuse-no-consent'
          ? 'failed'
          : 'done',
    detail: lines([
      deadline !== null &&
        t(TEXT.tally, { received: expected - consent.silent.length, expected, deadline: { time: deadline } }),
      ...extensions
        .filter(({ at }) => notified && at >= notified.at)
        .map((extension) => t(TEXT.extended, { until: { time: extension.until }, when: whenTaken(extension) })),
      ...statements.flatMap(({ member, refusalReason, consent: agrees, corrections, voided }) => [
        !agrees && !voided && t(TEXT.refusal, { member: nameOf(member), reason: refusalReason ?? '' }),
        ...corrections.map((slip) => t(TEXT.slip, { member: nameOf(member), ...slipValues(slip) })),
        voided && t(TEXT.voidedSlip, { member: nameOf(member), ...slipValues(voided) }),
      ]),
    ]),
  }
}

export function CaseSteps({ file }: { file: CaseFile }): ReactNode {
  const t = useT()
  const namesOf = useMemberNames()
  const { status, recorded, receivedAt, corrections, notified, decided, withdrawn, voided } = file.record
  const { next } = file
  const isPending = isOpenCase(file.record)
  const statements = statementsStep(t, namesOf, file)
  const isUnsent = file.notices.some((notice) => notice.facts.kind === 'case-notification' && isStillOwed(notice))
  const steps: (Step | false | null)[] = [
    {
      title: TEXT.request,
      state: status === 'late' ? 'failed' : 'done',
      ...stamped(t, recorded),
      detail: lines([
        t(TEXT.received, { at: { time: receivedAt } }),
        ...corrections.map((slip) => t(TEXT.corrected, slipValues(slip))),
      ]),
    },
    (isPending || notified) && {
      title: TEXT.notification,
      state: notified && !isUnsent ? 'done' : isPending ? 'next' : 'failed',
      ...stamped(t, notified),
      detail: isUnsent
        ? t.title('case.unsent')
        : notified && notified.sentAt !== notified.at && t(TEXT.sent, { at: { time: notified.sentAt } }),
    },
    (isPending || notified) &&
      (isPending || status === 'cancelled' || file.consent.silent.length === 0
        ? { ...statements, state: isPending ? statements.state : 'done' }
        : { ...statements, state: 'skipped' }),
    isPending && { title: COMMON.boardDecision, state: next === 'notify' || next === 'collect' ? 'later' : 'next' },
    !isPending &&
      status !== 'late' && {
        title: t.title(`case.${status}`),
        state: status === 'cancelled' ? 'done' : 'failed',
        ...(decided?.atDayEnd ? { at: decided.at } : stamped(t, decided ?? withdrawn ?? voided)),
        detail: lines([
          decided?.atDayEnd ? t(TEXT.dayEnd) : (decided?.reason ?? voided?.reason),
          withdrawn && t(TEXT.received, { at: { time: withdrawn.receivedAt } }),
        ]),
      },
    (isPending || decided) && { title: TEXT.told, state: isPending ? 'later' : next === 'tell' ? 'next' : 'done' },
  ]
  return (
    <Panel>
      <Steps label={LABELS.steps} steps={steps} />
    </Panel>
  )
}
