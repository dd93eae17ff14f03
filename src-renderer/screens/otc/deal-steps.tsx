import type { ReactNode } from 'react'
import { Button, stamped, Steps, useNow, useT, type Step, type Translator } from '#renderer/kit/index.ts'
import type { DealLine, OtcDay } from '#shared/api/otc.ts'
import { asReceived, whyRemoved } from '#shared/records/otc.ts'
import { typedAt } from '#shared/records/stamp.ts'
import { m } from '#shared/text/message.ts'
import type { Values } from '#shared/text/translate.ts'
import { FAX_FORMS, type FaxFormKind } from '#shared/vocabulary.ts'
import { LABELS, useMemberNames } from '../casework/index.ts'
import { FormActions, FormHistory, owedBy } from './forms/form-step.tsx'
import { halfOf } from './forms/comparison.tsx'
import { WhomToCall } from '../membership/index.ts'
import { openAcceptance } from './accept-dialog.tsx'
import { useMinimum } from './day.tsx'
import { WithdrawalLetters } from './withdrawal-letters.tsx'

const TEXT = {
  byFax: m('by fax', 'faksem'),
  inSystem: m('in the system', 'w systemie'),
  withdrawal: m('Withdrawal', 'Wycofanie'),
  askedBy: m('Asked by: {members}.', 'Na wniosek: {members}.'),
  awaitsOther: m(
    'The deal stands until the other party asks too.',
    'Transakcja obowiązuje, dopóki wniosku nie złoży także druga strona.',
  ),
  acceptance: m('Acceptance', 'Akceptacja'),
  accept: m('Acceptance…', 'Akceptacja…'),
  from: m('From {time}.', 'Od {time}.'),
  trade: m('Accepted as trade {number}.', 'Zaakceptowana jako transakcja nr {number}.'),
  removed: m('Removed: {why}.', 'Usunięta: {why}.'),
  lacksWaiver: m(
    'It is below the minimum size, {minimum}{amended}, and will be removed unless the Board waives that.',
    'Jest poniżej minimum, które wynosi {minimum}{amended}, i bez zgody Zarządu zostanie usunięta.',
  ),
}

function halfStep(t: Translator, deal: DealLine, day: OtcDay, kind: FaxFormKind): Step {
  const half = halfOf(deal, kind)
  const isAwaited = !half && deal.status === 'entered'
  return {
    title: t.title(`form.${kind}`),
    state: half
      ? kind === 'confirmation' && deal.removal === 'mismatch'
        ? 'failed'
        : 'done'
      : isAwaited
        ? 'next'
        : 'skipped',
    by: half && (half.form ? TEXT.byFax : TEXT.inSystem),
    at: half?.at,
    typedAt: half?.form && typedAt(asReceived(half.form.recorded, half.at)),
    detail: (
      <>
        {isAwaited && deal.otherHalf === null && <WhomToCall member={owedBy(deal)} />}
        <FormHistory deal={deal} kind={kind} />
      </>
    ),
    actions: <FormActions deal={deal} day={day} kind={kind} />,
  }
}

function acceptanceStep(t: Translator, deal: DealLine, day: OtcDay, isDue: boolean, minimum: Values | undefined): Step {
  const { status, removal, trade } = deal
  const title = TEXT.acceptance
  if (trade !== null)
    return { title, state: 'done', ...stamped(t, day.accepted), detail: t(TEXT.trade, { number: String(trade) }) }
  if (status === 'withdrawn' || removal === 'mismatch' || removal === 'voided') return { title, state: 'skipped' }
  const why = whyRemoved(deal)
  if (why)
    return {
      title,
      state: 'failed',
      ...stamped(t, day.accepted),
      detail: t(TEXT.removed, { why: { term: why } }),
    }
  const detail = [
    !isDue && day.window && t(TEXT.from, { time: { time: day.window.to } }),
    deal.lacksWaiver && minimum && t(TEXT.lacksWaiver, minimum),
  ]
  return {
    title,
    state: status === 'confirmed' ? 'next' : 'later',
    detail: detail.filter(Boolean).join(' '),
    actions: isDue && <Button small writes label={TEXT.accept} onPress={() => openAcceptance(deal.date)} />,
  }
}

export function DealSteps({ deal, day }: { deal: DealLine; day: OtcDay }): ReactNode {
  const t = useT()
  const now = useNow()
  const minimum = useMinimum(deal.instrument, deal.date)
  const askers = useMemberNames()(...deal.withdrawalAskedBy)
  const isWithdrawn = deal.status === 'withdrawn'
  const withdrawal: Step = {
    title: TEXT.withdrawal,
    state: isWithdrawn ? 'failed' : deal.status === 'confirmed' && askers !== '' ? 'later' : 'skipped',
    detail: (
      <>
        {askers !== '' &&
          `${t(TEXT.askedBy, { members: askers })} ${deal.status === 'confirmed' ? t(TEXT.awaitsOther) : ''}`}
        <WithdrawalLetters deal={deal} day={day} />
      </>
    ),
  }
  return (
    <Steps
      label={LABELS.steps}
      steps={[
        ...FAX_FORMS.map((kind) => halfStep(t, deal, day, kind)),
        (askers !== '' || deal.letters.length > 0) && withdrawal,
        acceptanceStep(t, deal, day, now >= (day.window?.to ?? Infinity), minimum),
      ]}
    />
  )
}
