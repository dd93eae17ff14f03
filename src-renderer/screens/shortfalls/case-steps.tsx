import type { ReactNode } from 'react'
import { Button, COMMON, stamped, Steps, Time, useInstrument, useT, useToday, type Step } from '#renderer/kit/index.ts'
import { asReceived, type CoverReport, type TprRequest } from '#shared/records/otc.ts'
import { whenTaken } from '#shared/story/stamps.ts'
import { m } from '#shared/text/message.ts'
import { endOfDay } from '#shared/time.ts'
import { Amendments, LABELS } from '../casework/index.ts'
import { STEP_TITLES, type Case } from './case.tsx'
import { requestSteps } from './request-steps.tsx'
import { openCorrectShortfall, openReport, openVoidReport, openVoidShortfall } from './shortfall-dialogs.tsx'
import { openRequest } from './tpr-dialogs.tsx'

const TEXT = {
  reported: m('The clearing house’s report', 'Zgłoszenie Izby Rozliczeniowej'),
  cover: m('Purchase in a session or by TPR', 'Zakup na sesji albo w TPR'),
  coverHint: m(
    'The member buys the rights by the end of {date}, and reports its order in writing. Its purchases count here by themselves.',
    'Członek dokupuje prawa do końca dnia {date} i potwierdza zlecenie na piśmie. Jego zakupy zaliczają się tu same.',
  ),
  onAccount: m('Only those on the account {account} do.', 'Liczą się tylko zakupy na konto {account}.'),
  voidReport: m('Void its written report…', 'Unieważnij pisemne potwierdzenie…'),
  purchase: m('trade {number}: {quantity}', 'transakcja nr {number}: {quantity}'),
  orderReported: m('Its written report came on {at}.', 'Pisemne potwierdzenie zlecenia wpłynęło {at}.'),
  report: m('Record its written report…', 'Zapisz pisemne potwierdzenie…'),
  requestHint: m(
    'Only if the member asks in writing to buy on a day without trading.',
    'Tylko gdy członek pisemnie wnioskuje o zakup w dniu bez obrotu.',
  ),
  request: m('Record a request…', 'Zapisz wniosek…'),
}

/** The report, the purchase, and the steps of `request`, or of one that may yet come. */
export function CaseSteps({ shortfall, request }: { shortfall: Case; request: TprRequest | undefined }): ReactNode {
  const t = useT()
  const today = useToday()
  const unit = useInstrument(shortfall.instrument)?.unit ?? 'MWh'
  const { missing, reported, due, account } = shortfall
  const isOpen = missing > 0
  const rights = (quantity: number): string => t.value({ quantity, unit })
  const tellReport = (paper: CoverReport): string =>
    t(TEXT.orderReported, { at: whenTaken(asReceived(paper, paper.receivedAt)) })
  const purchases = shortfall.purchases.filter(
    ({ trade }) => !shortfall.requests.some(({ executed }) => executed?.trade === trade),
  )
  const report: Step = {
    title: TEXT.reported,
    state: shortfall.voided ? 'failed' : 'done',
    ...stamped(t, shortfall.recorded),
    detail: (
      <>
        {rights(shortfall.quantity)}
        <Amendments record={shortfall} tell={({ quantity }) => rights(quantity)} />
      </>
    ),
    actions: isOpen && (
      <>
        <Button small writes label={LABELS.correct} onPress={() => openCorrectShortfall(shortfall)} />
        <Button small writes label={LABELS.void} onPress={() => openVoidShortfall(shortfall)} />
      </>
    ),
  }
  const cover: Step = {
    title: TEXT.cover,
    state: isOpen ? (request ? 'later' : 'next') : purchases.length > 0 ? 'done' : 'skipped',
    due: endOfDay(due),
    detail: (
      <>
        {isOpen && !request && (
          <p>
            {t(TEXT.coverHint, { date: { date: due } })} {account !== null && t(TEXT.onAccount, { account })}
          </p>
        )}
        {shortfall.voidedReports.map((paper, index) => (
          <div key={index}>
            <s>{tellReport(paper)}</s>
            <Amendments record={paper} />
          </div>
        ))}
        {reported && <p>{tellReport(reported)}</p>}
        {purchases.map(({ trade, quantity, at }, index) => (
          <p key={index}>
            <Time at={at} /> · {t(TEXT.purchase, { number: String(trade), quantity: rights(quantity) })}
          </p>
        ))}
      </>
    ),
    actions: reported ? (
      <Button small writes label={TEXT.voidReport} onPress={() => openVoidReport(shortfall)} />
    ) : (
      !shortfall.voided &&
      (isOpen || purchases.length > 0) && (
        <Button small writes label={TEXT.report} onPress={() => openReport(shortfall)} />
      )
    ),
  }
  const unasked: Step[] = [
    {
      title: STEP_TITLES.request,
      state: isOpen ? 'later' : 'skipped',
      detail: isOpen && t(TEXT.requestHint),
      actions: isOpen && <Button small writes label={TEXT.request} onPress={() => openRequest(shortfall)} />,
    },
    ...(isOpen ? [STEP_TITLES.agreement, COMMON.boardDecision, STEP_TITLES.execution] : []).map((title): Step => ({
      title,
      state: 'later',
    })),
  ]
  return (
    <Steps
      label={LABELS.steps}
      steps={[report, cover, ...(request ? requestSteps(t, shortfall, request, today) : unasked)]}
    />
  )
}
