import type { ReactNode } from 'react'
import { Button, COMMON, stamped, useInstrument, useT, type Step, type Translator } from '#renderer/kit/index.ts'
import { asReceived, isPendingTpr, type TprFields, type TprRequest } from '#shared/records/otc.ts'
import { tellParticulars } from '#shared/story/events/otc.ts'
import { m } from '#shared/text/message.ts'
import { endOfDay, type IsoDate } from '#shared/time.ts'
import { Amendments, LABELS, useMemberNames } from '../casework/index.ts'
import { PaperButton } from '../papers/index.ts'
import { STEP_TITLES, type Case } from './case.tsx'
import { openAgree, openApprove, openCorrectRequest, openExecute, openRefuse, openVoidRequest } from './tpr-dialogs.tsx'

const TEXT = {
  terms: m(
    '{quantity} at {price} from {seller}, on {date}{particulars}',
    '{quantity} po {price}, sprzedaje {seller}, w dniu {date}{particulars}',
  ),
  request: m('Request', 'Wniosek'),
  decision: m('Decision', 'Decyzja'),
  agree: m('Record the agreement…', 'Zapisz zgodę Izby…'),
  approve: m('Approved…', 'Zezwolenie…'),
  refuse: m('Refused…', 'Odmowa…'),
  approved: m('Approved.', 'Zezwolono.'),
  refused: m('Refused.', 'Odmówiono.'),
  reason: m('Reason: {reason}', 'Uzasadnienie: {reason}'),
  execute: m('Execute…', 'Wykonaj…'),
  onDate: m('On {date}; at midnight the request lapses.', 'W dniu {date}; o północy wniosek wygasa.'),
  executed: m('Trade {number}.', 'Transakcja nr {number}.'),
  lapsed: m('The request lapsed at the end of {date}.', 'Wniosek wygasł z końcem dnia {date}.'),
  tooLarge: m(
    'Less is missing now than the request is for, so it cannot be executed. Void it; the member may then ask for what is still missing.',
    'Brakuje już mniej praw, niż obejmuje wniosek, więc nie można go wykonać. Unieważnij go; członek może złożyć nowy na brakującą część.',
  ),
}

export function RequestTerms({ request }: { request: TprRequest }): ReactNode {
  const t = useT()
  const nameOf = useMemberNames()
  const unit = useInstrument(request.instrument)?.unit ?? 'MWh'
  const tell = ({ quantity, price, seller, date, ...particulars }: TprFields): string =>
    t(TEXT.terms, {
      quantity: { quantity, unit },
      price: { money: price },
      seller: nameOf(seller),
      date: { date },
      particulars: tellParticulars(particulars),
    })
  return (
    <>
      {request.id}: {tell({ ...request, receivedAt: null })}.
      <Amendments record={request} tell={tell} />
    </>
  )
}

export function RequestPapers({ request: { id, decided } }: { request: TprRequest }): ReactNode {
  return (
    <>
      <PaperButton small paper="tpr-request" id={id} label={TEXT.request} />
      {decided && <PaperButton small paper="tpr-decision" id={id} label={TEXT.decision} />}
    </>
  )
}

/** TPR-2 to TPR-4, for a request that is on record. */
export function requestSteps(t: Translator, shortfall: Case, request: TprRequest, today: IsoDate): Step[] {
  const { id, status, agreed, decided, executed, date } = request
  const isPending = isPendingTpr(request)
  const isNeeded = isPending && shortfall.missing > 0
  const isTooLarge = isNeeded && request.quantity > shortfall.missing
  const isUndecided = status === 'requested' || status === 'agreed'
  const ahead = (when: TprRequest['status']): Step['state'] =>
    !isNeeded ? 'skipped' : status === when ? 'next' : 'later'
  const look = (when: TprRequest['status']): 'primary' | 'plain' => (ahead(when) === 'next' ? 'primary' : 'plain')
  return [
    {
      title: STEP_TITLES.request,
      state: status === 'voided' ? 'failed' : 'done',
      ...stamped(t, asReceived(request.requested, request.receivedAt)),
      detail: (
        <>
          <RequestTerms request={request} />
          {isTooLarge && <p className="toned tone-warning">{t(TEXT.tooLarge)}</p>}
        </>
      ),
      actions: (
        <>
          {isUndecided && (
            <Button small writes label={LABELS.correct} onPress={() => openCorrectRequest(shortfall, request)} />
          )}
          {isPending && (
            <Button
              small
              variant={isTooLarge ? 'primary' : 'plain'}
              writes
              label={LABELS.void}
              onPress={() => openVoidRequest(request)}
            />
          )}
          <PaperButton small paper="tpr-request" id={id} label={TEXT.request} />
        </>
      ),
    },
    {
      title: STEP_TITLES.agreement,
      state: agreed ? 'done' : ahead('requested'),
      ...stamped(t, agreed),
      actions: isNeeded && !agreed && (
        <Button small variant="primary" writes label={TEXT.agree} onPress={() => openAgree(request)} />
      ),
    },
    {
      title: COMMON.boardDecision,
      state: decided ? (decided.approve ? 'done' : 'failed') : ahead('agreed'),
      ...stamped(t, decided),
      detail:
        decided &&
        `${t(decided.approve ? TEXT.approved : TEXT.refused)} ${decided.reason ? t(TEXT.reason, { reason: decided.reason }) : ''}`,
      actions: decided ? (
        <PaperButton small paper="tpr-decision" id={id} label={TEXT.decision} />
      ) : (
        isNeeded && (
          <>
            <Button small variant={look('agreed')} writes label={TEXT.approve} onPress={() => openApprove(request)} />
            <Button small writes label={TEXT.refuse} onPress={() => openRefuse(request)} />
          </>
        )
      ),
    },
    {
      title: STEP_TITLES.execution,
      state: executed ? 'done' : status === 'lapsed' ? 'failed' : ahead('approved'),
      ...stamped(t, executed),
      due: endOfDay(date),
      detail: executed
        ? t(TEXT.executed, { number: String(executed.trade) })
        : (isNeeded || status === 'lapsed') && t(isNeeded ? TEXT.onDate : TEXT.lapsed, { date: { date } }),
      actions: isNeeded && !isTooLarge && status === 'approved' && (
        <Button
          small
          variant={date === today ? 'primary' : 'plain'}
          writes
          label={TEXT.execute}
          onPress={() => openExecute(request)}
        />
      ),
    },
  ]
}
