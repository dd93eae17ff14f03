import { Undo2 } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  Callout,
  CheckboxField,
  DecisionDialog,
  MemberField,
  navigate,
  openDialog,
  ReasonDialog,
  routeTo,
  Row,
  RuleLink,
  useCloseDialog,
  useForm,
  useIsLive,
  useNewId,
  usePreview,
  useT,
} from '#renderer/kit/index.ts'
import { WhomToCall } from '#renderer/screens/membership/whom-to-call.tsx'
import { ScanPicker, useScanDraft } from '#renderer/screens/scans/index.ts'
import type { CommandInput, InputOf } from '#shared/commands/index.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import type { CancellationCase } from '#shared/records/error-trades.ts'
import { m } from '#shared/text/message.ts'
import { printInstant } from '#shared/time.ts'
import { NotifyConsequence, notifyCommand, SENT_AT } from './notify-dialog.tsx'
import { Contact, given, PaperTimeField, together, useStandInTime } from './parts.tsx'
import { RequestFields, useRequestForm, type RequestValues } from './request-fields.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('Request to cancel trades (annex 3)', 'Wniosek o anulowanie transakcji (załącznik 3)'),
  record: m('Record the request', 'Zapisz wniosek'),
  recordAndNotify: m('Record and notify the parties', 'Zapisz i powiadom strony'),
  checked: m(
    'Annex 3 is complete, signed by the supervising broker, and accepts the fee',
    'Załącznik 3 jest kompletny, podpisany przez maklera nadzorującego i z akceptacją opłaty',
  ),
  notify: m('Notify the other parties now', 'Powiadom teraz pozostałe strony'),
  return: m('Return it as incomplete…', 'Zwróć do uzupełnienia…'),
  late: m(
    'What is reported after 15 minutes cannot be cancelled, and is left out of the daily settlement price.',
    'Transakcji zgłoszonej po 15 minutach nie można anulować; pomija się ją w dziennym kursie rozliczeniowym.',
  ),
  returnTitle: m('Return an incomplete request', 'Zwrot niekompletnego wniosku'),
  returnConfirm: m('Record the return', 'Zapisz zwrot'),
  returned: m('The return is recorded. No case is open.', 'Zapisano zwrot. Nie otwarto sprawy.'),
  missing: m('What is missing', 'Czego brakuje'),
  ring: m(
    'Ring the member now: a corrected request counts by its own time of receipt, and the 15 minutes keep running.',
    'Zadzwoń od razu: poprawiony wniosek liczy się od własnej chwili wpływu, a 15 minut biegnie dalej.',
  ),
  correctTitle: m('Correct the request as typed', 'Popraw wpisany wniosek'),
}

export type RequestPreset = Partial<RequestValues>

const hasLateTrades = (events: VenueEvent[]): boolean =>
  events.some(
    (event) => (event.type === 'case.opened' || event.type === 'case.corrected') && event.request.lateTrades.length > 0,
  )

function RequestConsequence({ events, isLate }: { events: VenueEvent[]; isLate: boolean }): ReactNode {
  const t = useT()
  return (
    <>
      {isLate && (
        <Callout tone="warning">
          {t(TEXT.late)} <RuleLink rule="ERR-2" rulebook="rif-2017" />
        </Callout>
      )}
      <NotifyConsequence events={events} />
    </>
  )
}

function ReturnDialog({ member, order, receivedAt, onDone }: RequestPreset & { onDone?: () => void }): ReactNode {
  const t = useT()
  const isLive = useIsLive()
  const form = useForm({ member, receivedAt })
  const { values } = form
  return (
    <ReasonDialog
      title={TEXT.returnTitle}
      confirm={TEXT.returnConfirm}
      done={TEXT.returned}
      onDone={onDone}
      reasonLabel={TEXT.missing}
      command={(reason) =>
        values.member && (values.receivedAt || !isLive)
          ? {
              cmd: 'cancellation.return',
              member: values.member,
              order: values.member === member ? order : undefined,
              receivedAt: values.receivedAt,
              reason,
            }
          : null
      }
    >
      <MemberField label={WORDS.applicant} market="RIF" isRequired {...form.field('member')} />
      <PaperTimeField {...form.field('receivedAt')} />
      <Callout tone="warning">{t(TEXT.ring)}</Callout>
      {values.member && <WhomToCall member={values.member} />}
    </ReasonDialog>
  )
}

/** ERR-1 to ERR-4 in one form, since every minute of it comes off the other parties' wait. */
function RequestDialog({ preset }: { preset: RequestPreset }): ReactNode {
  const id = useNewId('B')
  const isLive = useIsLive()
  const close = useCloseDialog()
  const standIn = useStandInTime()
  const scan = useScanDraft()
  const form = useRequestForm({ errors: [], ...preset })
  const steps = useForm<{ isChecked: boolean; isConfirmed: boolean; notifies: boolean; sentAt?: string }>({
    isChecked: false,
    isConfirmed: false,
    notifies: true,
  })
  const { member, errors, receivedAt } = form.values
  const { isChecked, isConfirmed, sentAt } = steps.values

  // What is not typed yet has a stand-in, so that the consequence shows from the start.
  const request: InputOf<'cancellation.request'> | null =
    member && form.order && form.asked.length > 0
      ? {
          cmd: 'cancellation.request',
          id,
          member,
          order: form.order.id,
          trades: form.asked,
          error: errors.length > 0 ? errors : ['price'],
          receivedAt: receivedAt ?? standIn,
          signedBy: given(form.signedBy),
        }
      : null
  const isLate = usePreview(request).preview?.events.some(
    (event) => event.type === 'case.opened' && event.status === 'late',
  )
  const notifies = steps.values.notifies && !isLate
  const draft: CommandInput | null =
    request &&
    together(
      request,
      isConfirmed && { cmd: 'cancellation.call', id, about: 'request' },
      notifies && notifyCommand(id, sentAt ?? (standIn && (receivedAt ?? standIn)), !isLive),
    )
  const isTimed = !isLive || (receivedAt !== undefined && (!notifies || sentAt !== undefined))

  return (
    <DecisionDialog
      title={TEXT.title}
      confirm={notifies ? TEXT.recordAndNotify : TEXT.record}
      command={isChecked && isTimed && errors.length > 0 ? draft : null}
      draft={draft}
      aside={<ScanPicker draft={scan} />}
      consequence={(events) => (
        <RequestConsequence
          events={errors.length > 0 ? events : events.filter(({ type }) => type !== 'case.opened')}
          isLate={hasLateTrades(events)}
        />
      )}
      onDone={() => {
        navigate(routeTo(['error-trades', id]))
        void scan.attach({ thing: 'case', id, part: member })
      }}
    >
      <RequestFields form={form} />
      <PaperTimeField {...form.field('receivedAt')} />
      <CheckboxField label={TEXT.checked} isRequired {...steps.field('isChecked')} />
      <CheckboxField label={WORDS.confirmedToo} {...steps.field('isConfirmed')} />
      {!isLate && <CheckboxField label={TEXT.notify} {...steps.field('notifies')} />}
      {notifies && isLive && <PaperTimeField {...SENT_AT} {...steps.field('sentAt')} />}
      <Row align="between">
        <Button
          small
          icon={Undo2}
          label={TEXT.return}
          onPress={() => openDialog(<ReturnDialog {...form.values} onDone={close} />)}
        />
        {member && <Contact member={member} />}
      </Row>
    </DecisionDialog>
  )
}

export const openRequest = (preset: RequestPreset = {}): void =>
  openDialog(<RequestDialog preset={preset} />, 'request')

/** COR-1 */
export function CorrectRequestDialog({ record }: { record: CancellationCase }): ReactNode {
  const form = useRequestForm(
    {
      member: record.applicant,
      order: record.order,
      trades: [...record.trades, ...record.lateTrades].map(({ number }) => number),
      errors: record.errors,
      receivedAt: printInstant(record.receivedAt),
      signedBy: record.signedBy,
    },
    record.id,
  )
  const { member, errors, receivedAt } = form.values
  const { order, asked } = form
  return (
    <ReasonDialog
      title={TEXT.correctTitle}
      confirm={WORDS.correct}
      reasonLabel={WORDS.slip}
      reasonLast
      command={(reason) =>
        member && order && receivedAt && errors.length > 0 && asked.length > 0
          ? {
              cmd: 'cancellation.correct',
              id: record.id,
              member,
              order: order.id,
              trades: asked,
              error: errors,
              receivedAt,
              signedBy: given(form.signedBy),
              reason,
            }
          : null
      }
      consequence={(events) => <RequestConsequence events={events} isLate={hasLateTrades(events)} />}
    >
      <RequestFields form={form} />
      <PaperTimeField isRequired {...form.field('receivedAt')} />
    </ReasonDialog>
  )
}
