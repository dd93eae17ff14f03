import { useState, type ReactNode } from 'react'
import {
  AccountField,
  Columns,
  COMMON,
  DecisionDialog,
  InstrumentField,
  MemberField,
  navigate,
  openDialog,
  QuantityField,
  routeTo,
  TextField,
  useForm,
  useInstrument,
  useIsLive,
  useNewId,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { shortfallsView } from '#shared/api/otc.ts'
import type { Shortfall } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import { CorrectionDialog, given, LABELS, PaperTimeField, VoidingDialog } from '../casework/index.ts'
import { sizeWarning } from '../otc/index.ts'
import { earlyPaperWarning } from './case.tsx'

const TEXT = {
  record: m('The clearing house reports a shortfall', 'Izba Rozliczeniowa zgłasza niedobór'),
  confirmRecord: m('Record the shortfall', 'Zapisz niedobór'),
  missing: m('Rights missing', 'Liczba brakujących praw'),
  anyAccount: m('None named: any purchase counts', 'Nie wskazano: liczy się każdy zakup'),
  accountHint: m(
    'If the report names one, only purchases on it count.',
    'Jeśli Izba je wskazała, liczą się tylko zakupy na to konto.',
  ),
  repeat: m(
    'Shortfall {id} of this member is for the same quantity, and is still open. This one would be added to it.',
    'Niedobór {id} tego członka dotyczy tej samej liczby praw i nie jest pokryty. Ten zostanie doliczony.',
  ),
  total: m('Rights in the clearing house’s report', 'Liczba praw w zgłoszeniu Izby'),
  totalHint: m(
    'Bought since: {bought}. Still missing: {missing}.',
    'Od tego czasu dokupiono: {bought}. Wciąż brakuje: {missing}.',
  ),
  closes: m(
    'The member has bought {bought}, so the shortfall will be covered, and cannot be corrected again.',
    'Członek dokupił już {bought}, więc niedobór będzie pokryty i nie da się go ponownie poprawić.',
  ),
  voidReport: m('Void the written report', 'Unieważnij pisemne potwierdzenie'),
  report: m('The member’s written report of its covering order', 'Pisemne potwierdzenie zlecenia pokrywającego'),
  confirmReport: m('Record the report', 'Zapisz potwierdzenie'),
  correct: m('Correct the shortfall', 'Popraw niedobór'),
  void: m('Void the shortfall', 'Unieważnij niedobór'),
}

function RecordDialog(): ReactNode {
  const t = useT()
  const id = useNewId('N')
  const form = useForm<{ member?: string; instrument?: string; quantity?: number; ref: string; account: string }>({
    ref: '',
    account: '',
  })
  const { member, instrument, quantity } = form.values
  const ref = given(form.values.ref)
  const account = given(form.values.account)
  const unit = useInstrument(instrument)?.unit
  const same = useView(shortfallsView, {})?.find(
    (old) =>
      old.missing > 0 &&
      old.member === member &&
      old.instrument === instrument &&
      old.quantity === quantity &&
      old.account === (account ?? null),
  )
  const isComplete = member && instrument && quantity !== undefined
  return (
    <DecisionDialog
      title={TEXT.record}
      size="medium"
      confirm={TEXT.confirmRecord}
      command={isComplete ? { cmd: 'shortfall.record', id, member, instrument, quantity, account, ref } : null}
      warnings={[sizeWarning(quantity, unit), same && same.id !== id && t(TEXT.repeat, { id: same.id })]}
      onDone={() => navigate(routeTo(['shortfalls', id]))}
    >
      <MemberField label={COMMON.member} market="RPM" isRequired autoFocus {...form.field('member')} />
      <Columns>
        <InstrumentField label={COMMON.instrument} market="RPM" isRequired {...form.field('instrument')} />
        <QuantityField label={TEXT.missing} unit={unit} isRequired {...form.field('quantity')} />
      </Columns>
      <AccountField member={member} none={TEXT.anyAccount} hint={TEXT.accountHint} {...form.field('account')} />
      <TextField label={LABELS.letter} {...form.field('ref')} />
    </DecisionDialog>
  )
}

function ReportDialog({ shortfall }: { shortfall: Shortfall }): ReactNode {
  const { id } = shortfall
  const isLive = useIsLive()
  const [receivedAt, setReceivedAt] = useState<string>()
  return (
    <DecisionDialog
      title={TEXT.report}
      size="medium"
      confirm={TEXT.confirmReport}
      command={receivedAt || !isLive ? { cmd: 'shortfall.report', id, receivedAt } : null}
      warnings={[earlyPaperWarning(receivedAt, shortfall)]}
    >
      <PaperTimeField autoFocus value={receivedAt} onChange={setReceivedAt} />
    </DecisionDialog>
  )
}

function CorrectDialog({ shortfall }: { shortfall: Shortfall }): ReactNode {
  const [quantity, setQuantity] = useState<number | undefined>(shortfall.quantity)
  const t = useT()
  const unit = useInstrument(shortfall.instrument)?.unit ?? 'MWh'
  const bought = shortfall.quantity - shortfall.missing
  const figures = { bought: { quantity: bought, unit }, missing: { quantity: shortfall.missing, unit } }
  return (
    <CorrectionDialog
      title={TEXT.correct}
      size="medium"
      command={(reason) =>
        quantity === undefined ? null : { cmd: 'shortfall.correct', id: shortfall.id, quantity, reason }
      }
      warnings={[sizeWarning(quantity, unit), quantity !== undefined && quantity <= bought && t(TEXT.closes, figures)]}
    >
      <QuantityField label={TEXT.total} unit={unit} isRequired autoFocus value={quantity} onChange={setQuantity} />
      {bought > 0 && <p className="muted">{t(TEXT.totalHint, figures)}</p>}
    </CorrectionDialog>
  )
}

export const openRecordShortfall = (): void => openDialog(<RecordDialog />)
export const openReport = (shortfall: Shortfall): void => openDialog(<ReportDialog shortfall={shortfall} />)
export const openVoidReport = ({ id }: Shortfall): void =>
  openDialog(
    <VoidingDialog
      title={TEXT.voidReport}
      confirm={TEXT.voidReport}
      command={(reason) => ({ cmd: 'shortfall.void-report', id, reason })}
    />,
  )
export const openCorrectShortfall = (shortfall: Shortfall): void => openDialog(<CorrectDialog shortfall={shortfall} />)
export const openVoidShortfall = ({ id }: Shortfall): void =>
  openDialog(
    <VoidingDialog
      title={TEXT.void}
      confirm={TEXT.void}
      command={(reason) => ({ cmd: 'shortfall.void', id, reason })}
    />,
  )
