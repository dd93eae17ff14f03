import type { ReactNode } from 'react'
import {
  Columns,
  COMMON,
  DateField,
  DecisionDialog,
  Facts,
  MemberField,
  MemberName,
  navigate,
  openDialog,
  PriceField,
  QuantityField,
  ReasonDialog,
  routeTo,
  TextField,
  useForm,
  useInstrument,
  useNewId,
  useT,
  type FormState,
} from '#renderer/kit/index.ts'
import { printGrosze, type Amount } from '#shared/money.ts'
import type { TprRequest } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { given } from '../casework/commands.ts'
import { LABELS } from '../casework/labels.ts'
import { CorrectionDialog, VoidingDialog } from '../casework/slip-dialogs.tsx'
import { ScanPicker, useScanDraft } from '../scans/index.ts'
import { STEP_TITLES, type Case } from './case.tsx'

const TEXT = {
  confirmRequest: m('Record the request', 'Zapisz wniosek'),
  price: m('Price', 'Kurs'),
  date: m('Date of the deal', 'Data transakcji'),
  dateHint: m('A day without trading; the first is {date}.', 'Dzień bez obrotu; najbliższy to {date}.'),
  correct: m('Correct the request', 'Popraw wniosek'),
  agreeAgain: m(
    'The clearing house will have to agree again.',
    'Poprawiony wniosek trzeba będzie ponownie uzgodnić z Izbą.',
  ),
  void: m('Void the request', 'Unieważnij wniosek'),
  agree: m('The clearing house agrees', 'Izba Rozliczeniowa wyraża zgodę'),
  confirmAgree: m('Record the agreement', 'Zapisz zgodę Izby'),
  approve: m('The Board approves the additional TPR', 'Zarząd zezwala na dodatkową TPR'),
  confirmApprove: m('Record the approval', 'Zapisz zezwolenie'),
  refuse: m('The Board refuses the additional TPR', 'Zarząd odmawia zgody na dodatkową TPR'),
  confirmRefuse: m('Record the refusal', 'Zapisz odmowę'),
  execute: m('Execute the additional TPR', 'Wykonaj dodatkową TPR'),
}

interface Typed {
  quantity?: number
  price?: Amount
  seller?: string
  date?: IsoDate
}

const complete = ({ quantity, price, seller, date }: Typed): Required<Typed> | null =>
  quantity !== undefined && price && seller && date ? { quantity, price, seller, date } : null

/** In the order that the rulebook lists them (TPR-2). */
function RequestFields({ form, shortfall }: { form: FormState<Typed>; shortfall: Case }): ReactNode {
  const t = useT()
  const unit = useInstrument(shortfall.instrument)?.unit
  return (
    <>
      <Columns>
        <QuantityField label={LABELS.quantity} unit={unit} isRequired autoFocus {...form.field('quantity')} />
        <PriceField label={TEXT.price} unit={unit} isRequired {...form.field('price')} />
      </Columns>
      <MemberField
        label={COMMON.seller}
        market="RPM"
        only={({ id }) => id !== shortfall.member}
        isRequired
        {...form.field('seller')}
      />
      <DateField
        label={TEXT.date}
        hint={t(TEXT.dateHint, { date: { date: shortfall.firstTprDate } })}
        isRequired
        {...form.field('date')}
      />
    </>
  )
}

function RequestDialog({ shortfall }: { shortfall: Case }): ReactNode {
  const id = useNewId('W')
  const scan = useScanDraft()
  const form = useForm<Typed>({ quantity: shortfall.missing })
  const letter = useForm({ ref: '' })
  const fields = complete(form.values)
  return (
    <DecisionDialog
      title={STEP_TITLES.request}
      confirm={TEXT.confirmRequest}
      command={
        fields && {
          cmd: 'tpr.request',
          id,
          shortfall: shortfall.id,
          ...fields,
          ref: given(letter.values.ref),
        }
      }
      aside={<ScanPicker draft={scan} />}
      onDone={() => {
        navigate(routeTo(['shortfalls', shortfall.id, id]), { replace: true })
        void scan.attach({ thing: 'tpr', id })
      }}
    >
      <Facts
        facts={[
          { label: COMMON.buyer, value: <MemberName id={shortfall.member} /> },
          { label: COMMON.instrument, value: shortfall.instrument },
        ]}
      />
      <RequestFields form={form} shortfall={shortfall} />
      <TextField label={LABELS.letter} {...letter.field('ref')} />
    </DecisionDialog>
  )
}

function CorrectDialog({ shortfall, request }: { shortfall: Case; request: TprRequest }): ReactNode {
  const t = useT()
  const form = useForm<Typed>({ ...request, price: printGrosze(request.price) })
  const fields = complete(form.values)
  return (
    <CorrectionDialog
      title={TEXT.correct}
      size="medium"
      command={(reason) => fields && { cmd: 'tpr.correct', id: request.id, ...fields, reason }}
    >
      <RequestFields form={form} shortfall={shortfall} />
      {request.agreed && <p className="muted">{t(TEXT.agreeAgain)}</p>}
    </CorrectionDialog>
  )
}

export const openRequest = (shortfall: Case): void => openDialog(<RequestDialog shortfall={shortfall} />)

export const openCorrectRequest = (shortfall: Case, request: TprRequest): void =>
  openDialog(<CorrectDialog shortfall={shortfall} request={request} />)

export const openVoidRequest = ({ id }: TprRequest): void =>
  openDialog(
    <VoidingDialog title={TEXT.void} confirm={TEXT.void} command={(reason) => ({ cmd: 'tpr.void', id, reason })} />,
  )

export const openAgree = ({ id }: TprRequest): void =>
  openDialog(
    <DecisionDialog title={TEXT.agree} confirm={TEXT.confirmAgree} by="clearing" command={{ cmd: 'tpr.agree', id }} />,
  )

export const openApprove = ({ id }: TprRequest): void =>
  openDialog(
    <DecisionDialog
      title={TEXT.approve}
      confirm={TEXT.confirmApprove}
      by="board"
      command={{ cmd: 'tpr.decide', id, approve: true }}
    />,
  )

export const openRefuse = ({ id }: TprRequest): void =>
  openDialog(
    <ReasonDialog
      title={TEXT.refuse}
      confirm={TEXT.confirmRefuse}
      by="board"
      command={(reason) => ({ cmd: 'tpr.decide', id, approve: false, reason })}
    />,
  )

export const openExecute = ({ id }: TprRequest): void =>
  openDialog(<DecisionDialog title={TEXT.execute} confirm={TEXT.execute} command={{ cmd: 'tpr.execute', id }} />)
