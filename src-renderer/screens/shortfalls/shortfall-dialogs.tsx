import { useState, type ReactNode } from 'react'
import {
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
} from '#renderer/kit/index.ts'
import type { Shortfall } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import { given } from '../casework/commands.ts'
import { LABELS } from '../casework/labels.ts'
import { PaperTimeField } from '../casework/paper-time.tsx'
import { CorrectionDialog, VoidingDialog } from '../casework/slip-dialogs.tsx'

const TEXT = {
  record: m('The clearing house reports a shortfall', 'Izba Rozliczeniowa zgłasza niedobór'),
  confirmRecord: m('Record the shortfall', 'Zapisz niedobór'),
  missing: m('Rights missing', 'Liczba brakujących praw'),
  report: m('The member’s written report of its covering order', 'Pisemne potwierdzenie zlecenia pokrywającego'),
  confirmReport: m('Record the report', 'Zapisz potwierdzenie'),
  correct: m('Correct the shortfall', 'Popraw niedobór'),
  void: m('Void the shortfall', 'Unieważnij niedobór'),
}

function RecordDialog(): ReactNode {
  const id = useNewId('N')
  const form = useForm<{ member?: string; instrument?: string; quantity?: number; ref: string }>({ ref: '' })
  const { member, instrument, quantity } = form.values
  const ref = given(form.values.ref)
  const isComplete = member && instrument && quantity !== undefined
  return (
    <DecisionDialog
      title={TEXT.record}
      size="medium"
      confirm={TEXT.confirmRecord}
      command={isComplete ? { cmd: 'shortfall.record', id, member, instrument, quantity, ref } : null}
      onDone={() => navigate(routeTo(['shortfalls', id]))}
    >
      <MemberField label={COMMON.member} market="RPM" isRequired autoFocus {...form.field('member')} />
      <Columns>
        <InstrumentField label={COMMON.instrument} market="RPM" isRequired {...form.field('instrument')} />
        <QuantityField
          label={TEXT.missing}
          unit={useInstrument(instrument)?.unit}
          isRequired
          {...form.field('quantity')}
        />
      </Columns>
      <TextField label={LABELS.letter} {...form.field('ref')} />
    </DecisionDialog>
  )
}

function ReportDialog({ id }: { id: string }): ReactNode {
  const isLive = useIsLive()
  const [receivedAt, setReceivedAt] = useState<string>()
  return (
    <DecisionDialog
      title={TEXT.report}
      size="medium"
      confirm={TEXT.confirmReport}
      command={receivedAt || !isLive ? { cmd: 'shortfall.report', id, receivedAt } : null}
    >
      <PaperTimeField autoFocus value={receivedAt} onChange={setReceivedAt} />
    </DecisionDialog>
  )
}

function CorrectDialog({ shortfall }: { shortfall: Shortfall }): ReactNode {
  const [quantity, setQuantity] = useState<number | undefined>(shortfall.quantity)
  return (
    <CorrectionDialog
      title={TEXT.correct}
      size="medium"
      command={(reason) =>
        quantity === undefined ? null : { cmd: 'shortfall.correct', id: shortfall.id, quantity, reason }
      }
    >
      <QuantityField
        label={TEXT.missing}
        unit={useInstrument(shortfall.instrument)?.unit}
        isRequired
        autoFocus
        value={quantity}
        onChange={setQuantity}
      />
    </CorrectionDialog>
  )
}

export const openRecordShortfall = (): void => openDialog(<RecordDialog />)
export const openReport = ({ id }: Shortfall): void => openDialog(<ReportDialog id={id} />)
export const openCorrectShortfall = (shortfall: Shortfall): void => openDialog(<CorrectDialog shortfall={shortfall} />)
export const openVoidShortfall = ({ id }: Shortfall): void =>
  openDialog(
    <VoidingDialog
      title={TEXT.void}
      confirm={TEXT.void}
      command={(reason) => ({ cmd: 'shortfall.void', id, reason })}
    />,
  )
