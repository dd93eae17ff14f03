import type { ReactNode } from 'react'
import {
  Button,
  Callout,
  Columns,
  Loading,
  MenuButton,
  Page,
  Panel,
  routeTo,
  stamped,
  Steps,
  useIsLive,
  useMembers,
  useNow,
  useT,
  useToday,
  useView,
  type Step,
  type Translator,
} from '#renderer/kit/index.ts'
import { dealView, type DealLine, type OtcDay } from '#shared/api/otc.ts'
import { m } from '#shared/text/message.ts'
import { FAX_FORMS, type FaxFormKind } from '#shared/vocabulary.ts'
import { Comparison, halfOf } from '../fax/comparison.tsx'
import { FormActions, FormHistory, owedBy } from '../fax/form-step.tsx'
import { WhomToCall } from '../membership/whom-to-call.tsx'
import { Scans } from '../scans/index.ts'
import { openAcceptance } from './accept-dialog.tsx'
import { useOtcDay } from './day.tsx'
import { dealActions } from './deal-actions.ts'
import { DealBadge } from './deal-cells.tsx'
import { LABELS } from './words.ts'

const TEXT = {
  title: m('Deal {id}', 'Transakcja {id}'),
  unknown: m('This venue has no deal {id}.', 'Na tej giełdzie nie ma transakcji {id}.'),
  steps: m('Steps', 'Przebieg'),
  terms: m('Terms', 'Warunki'),
  byFax: m('by fax', 'faksem'),
  inSystem: m('in the system', 'w systemie'),
  mismatch: m('The two forms disagree, so the deal is removed', 'Formularze są niezgodne, więc transakcję usunięto'),
  mismatchHint: m(
    'Hold the marked lines against the paper. If you mistyped one, correct that form and the deal stands again. If the papers really differ, the parties must send a new pair.',
    'Porównaj zaznaczone wiersze z papierem. Jeśli to Twoja pomyłka, popraw formularz, a transakcja wróci. Jeśli papiery naprawdę się różnią, strony muszą przysłać nową parę.',
  ),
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
    'It is below the minimum size, and will be removed unless the Board waives that.',
    'Jest poniżej minimalnego wolumenu i bez zgody Zarządu zostanie usunięta.',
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
    detail: (
      <>
        {isAwaited && <WhomToCall member={owedBy(deal)} />}
        <FormHistory deal={deal} kind={kind} />
      </>
    ),
    actions: <FormActions deal={deal} day={day} kind={kind} />,
  }
}

function acceptanceStep(t: Translator, deal: DealLine, day: OtcDay, isDue: boolean): Step {
  const { status, removal, trade } = deal
  const title = TEXT.acceptance
  if (trade !== null)
    return { title, state: 'done', ...stamped(t, day.accepted), detail: t(TEXT.trade, { number: String(trade) }) }
  if (status === 'withdrawn' || removal === 'mismatch' || removal === 'voided') return { title, state: 'skipped' }
  if (removal)
    return {
      title,
      state: 'failed',
      ...stamped(t, day.accepted),
      detail: t(TEXT.removed, { why: { term: `removal.${removal}` } }),
    }
  const detail = [
    !isDue && day.window && t(TEXT.from, { time: { time: day.window.to } }),
    deal.lacksWaiver && t(TEXT.lacksWaiver),
  ]
  return {
    title,
    state: status === 'confirmed' ? 'next' : 'later',
    detail: detail.filter(Boolean).join(' '),
    actions: isDue && <Button small label={TEXT.accept} onPress={() => openAcceptance(deal.date)} />,
  }
}

function DealSteps({ deal, day }: { deal: DealLine; day: OtcDay }): ReactNode {
  const t = useT()
  const now = useNow()
  const members = useMembers().flatMap(({ id, name }) => (deal.withdrawalAskedBy.includes(id) ? name || id : []))
  const isWithdrawn = deal.status === 'withdrawn'
  const withdrawal: Step = {
    title: TEXT.withdrawal,
    state: isWithdrawn ? 'failed' : deal.status === 'confirmed' ? 'later' : 'skipped',
    detail: `${t(TEXT.askedBy, { members: members.join(', ') })} ${isWithdrawn ? '' : t(TEXT.awaitsOther)}`,
  }
  return (
    <Steps
      label={TEXT.steps}
      steps={[
        ...FAX_FORMS.map((kind) => halfStep(t, deal, day, kind)),
        members.length > 0 && withdrawal,
        acceptanceStep(t, deal, day, now >= (day.window?.to ?? Infinity)),
      ]}
    />
  )
}

/** One deal as a checklist, whether it came through the system or by fax. */
export function DealPage({ id, screen }: { id: string; screen: 'otc' | 'fax' }): ReactNode {
  const t = useT()
  const today = useToday()
  const isLive = useIsLive()
  const deal = useView(dealView, { id })
  const date = deal?.date ?? today
  const day = useOtcDay(date)
  const frame = { title: t(TEXT.title, { id }), back: routeTo(screen, { date: date === today ? undefined : date }) }
  if (deal === null)
    return (
      <Page {...frame}>
        <Callout tone="neutral">{t(TEXT.unknown, { id })}</Callout>
      </Page>
    )
  if (!deal || day?.date !== date) return <Loading />
  const actions = dealActions(deal, isLive)
  return (
    <Page
      {...frame}
      badge={<DealBadge deal={deal} />}
      subtitle={`${t.term(`trade.${deal.kind}`)} · ${t.value({ date })}`}
      actions={actions.length > 0 && <MenuButton label={LABELS.actions} actions={actions} />}
    >
      {deal.removal === 'mismatch' && (
        <Callout tone="warning" title={TEXT.mismatch}>
          {day.isOpen && t(TEXT.mismatchHint)}
        </Callout>
      )}
      <Columns template="1fr 1fr">
        <Panel title={TEXT.steps}>
          <DealSteps deal={deal} day={day} />
        </Panel>
        {deal.removal !== 'voided' && (
          <Panel title={TEXT.terms} flush>
            <Comparison notification={halfOf(deal, 'notification')} confirmation={halfOf(deal, 'confirmation')} />
          </Panel>
        )}
      </Columns>
      <Scans thing="deal" id={id} />
    </Page>
  )
}
