import { Undo2 } from 'lucide-react'
import { use, type ReactNode } from 'react'
import {
  Button,
  CheckboxField,
  navigate,
  openDialog,
  routeTo,
  Row,
  useCloseDialog,
  useForm,
  useIsLive,
  useNewId,
  usePreview,
} from '#renderer/kit/index.ts'
import type { CommandInput, InputOf } from '#shared/commands/index.ts'
import { m } from '#shared/text/message.ts'
import type { CodeOf } from '#shared/tray/words.ts'
import { afterCode, Contact, given, PaperTimeField, batchOf } from '../casework/index.ts'
import { InHand, FromTray, PaperDialog, SheetsBeside } from '../scans/index.ts'
import { notifyCommand, SentAtField } from './notify-dialog.tsx'
import { usePlaceholderTime } from './placeholder-time.ts'
import { RequestConsequence } from './request-consequence.tsx'
import { RequestFields, useRequestForm, type RequestValues } from './request-fields.tsx'
import { ReturnDialog } from './return-dialog.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('Request to cancel trades (annex 3)', 'Wniosek o anulowanie transakcji (załącznik 3)'),
  record: m('Record the request', 'Zapisz wniosek'),
  recordAndNotify: m('Record and notify the parties', 'Zapisz i powiadom strony'),
  notifyAndNext: m('Record, notify and next', 'Zapisz, powiadom i dalej'),
  recordAndOpen: m('Record and open the case', 'Zapisz i otwórz sprawę'),
  checked: m(
    'Annex 3 is complete, signed by the supervising broker, and accepts the fee',
    'Załącznik 3 jest kompletny, podpisany przez maklera nadzorującego i z akceptacją opłaty',
  ),
  notify: m('Notify the other parties now', 'Powiadom teraz pozostałe strony'),
  return: m('Return it as incomplete…', 'Zwróć do uzupełnienia…'),
}

type RequestPreset = Partial<RequestValues>

function typedFrom({ member, order, errors, trades, signedBy }: CodeOf<'cancellation-request'>): RequestValues {
  return { member, order, errors, trades: trades.length > 0 ? trades : undefined, signedBy }
}

function ReturnButton({ values }: { values: RequestValues }): ReactNode {
  const close = useCloseDialog()
  const onDone = use(InHand)?.onDone ?? close
  const sheets = use(SheetsBeside) ?? undefined
  return (
    <Button
      small
      icon={Undo2}
      label={TEXT.return}
      onPress={() => openDialog(<ReturnDialog {...values} sheets={sheets} onDone={onDone} />)}
    />
  )
}

interface RequestProps {
  preset?: RequestPreset
  code?: CodeOf<'cancellation-request'>
}

/** ERR-1 to ERR-4 in one form, since time spent here shortens the other parties' time to answer. */
function RequestForm({ preset, code }: RequestProps): ReactNode {
  const id = useNewId('B')
  const isLive = useIsLive()
  const read = code && typedFrom(code)
  const form = useRequestForm(read ?? { errors: [], ...preset })
  const steps = useForm<{ isChecked: boolean; isConfirmed: boolean; notifies: boolean; sentAt?: string }>({
    isChecked: false,
    isConfirmed: false,
    notifies: true,
  })
  const { member, errors, receivedAt } = form.values
  const { isChecked, isConfirmed, sentAt } = steps.values
  const askedTrades = form.order?.trades.filter(({ number }) => form.asked.includes(number)) ?? []
  const placeholder = usePlaceholderTime(askedTrades.map(({ at }) => at))

  // Empty fields get placeholders, so that the consequence shows from the start.
  const request: InputOf<'cancellation.request'> | null =
    member && form.order && form.asked.length > 0
      ? {
          cmd: 'cancellation.request',
          id,
          member,
          order: form.order.id,
          trades: form.asked,
          error: errors.length > 0 ? errors : ['price'],
          receivedAt: receivedAt ?? placeholder,
          signedBy: given(form.signedBy),
        }
      : null
  const isLate = usePreview(request).preview?.events.some(
    (event) => event.type === 'case.opened' && event.status === 'late',
  )
  // LIVE-4: the time of sending is never defaulted. After a code, typing it is what asks for the notification.
  const notifiesByTime = isLive && code !== undefined
  const notifies = !isLate && (notifiesByTime ? sentAt !== undefined : steps.values.notifies)
  const owesNotification = !isLate && !notifies
  const draft: CommandInput | null =
    request &&
    batchOf(
      request,
      isConfirmed && { cmd: 'cancellation.call', id, about: 'request' },
      notifies && notifyCommand(id, sentAt ?? (placeholder && (receivedAt ?? placeholder)), !isLive),
    )
  const isTimed = !isLive || (receivedAt !== undefined && (!notifies || sentAt !== undefined))
  const tick = <CheckboxField label={TEXT.checked} isRequired {...steps.field('isChecked')} />

  return (
    <PaperDialog
      title={TEXT.title}
      isAboutCancelling
      confirm={notifies ? TEXT.recordAndNotify : TEXT.record}
      command={isChecked && isTimed && errors.length > 0 ? draft : null}
      draft={draft}
      place={{ thing: 'case', id, part: member }}
      consequence={(events) => (
        <RequestConsequence events={events} leftOut={form.leftOut} hasPlaceholderError={errors.length === 0} />
      )}
      onDone={() => navigate(routeTo(['error-trades', id]))}
      confirmInTray={notifies ? TEXT.notifyAndNext : owesNotification ? TEXT.recordAndOpen : undefined}
      stopsPile={owesNotification}
    >
      <RequestFields form={form} read={read} />
      {/* After a code the focus is on the time, and from there the way forward leads through its day. */}
      {code && tick}
      <PaperTimeField {...afterCode(code)} {...form.field('receivedAt')} />
      {!code && tick}
      {notifiesByTime && !isLate && <SentAtField isOptional {...steps.field('sentAt')} />}
      <CheckboxField label={WORDS.confirmedToo} {...steps.field('isConfirmed')} />
      {!notifiesByTime && !isLate && <CheckboxField label={TEXT.notify} {...steps.field('notifies')} />}
      {!notifiesByTime && notifies && isLive && <SentAtField {...steps.field('sentAt')} />}
      <Row align="between">
        <ReturnButton values={form.values} />
        {member && <Contact member={member} />}
      </Row>
    </PaperDialog>
  )
}

export const RequestDialog = (props: RequestProps): ReactNode => (
  <FromTray paper="cancellation-request" code={props.code}>
    {(code) => <RequestForm {...props} code={code} />}
  </FromTray>
)

export const openRequest = (preset: RequestPreset = {}): void =>
  openDialog(<RequestDialog preset={preset} />, 'request')
