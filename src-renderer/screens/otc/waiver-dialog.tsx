import type { ReactNode } from 'react'
import {
  Columns,
  COMMON,
  InstrumentField,
  MemberField,
  openDialog,
  QuantityField,
  ReasonDialog,
  useForm,
  useInstrument,
  useToday,
} from '#renderer/kit/index.ts'
import type { Waiver } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import { LABELS } from '../casework/labels.ts'
import { useOtcDay } from './day.tsx'

const TEXT = {
  waive: m('Waiver of the minimum size', 'Zgoda na mniejszy wolumen'),
  confirmWaive: m('Record the waiver', 'Zapisz zgodę'),
  exact: m('exactly as in the deal', 'dokładnie jak w transakcji'),
}

type Waived = Pick<Waiver, 'seller' | 'buyer' | 'instrument' | 'quantity'>

/** OTC-7 */
function WaiverDialog({ deal }: { deal?: Waived }): ReactNode {
  const form = useForm<Partial<Waived>>({ ...deal })
  const limited = useOtcDay(useToday())?.instruments.flatMap(({ code, minimum }) => (minimum > 0 ? code : [])) ?? []
  const { seller, buyer, quantity, instrument = limited.length === 1 ? limited[0] : undefined } = form.values
  const isComplete = seller && buyer && instrument && quantity !== undefined
  return (
    <ReasonDialog
      title={TEXT.waive}
      confirm={TEXT.confirmWaive}
      by="board"
      reasonLast={!deal}
      command={(reason) => (isComplete ? { cmd: 'otc.waive', seller, buyer, instrument, quantity, reason } : null)}
    >
      <Columns>
        <MemberField label={COMMON.seller} market="RPM" isRequired autoFocus={!deal} {...form.field('seller')} />
        <MemberField label={COMMON.buyer} market="RPM" isRequired {...form.field('buyer')} />
      </Columns>
      <Columns>
        <InstrumentField
          label={COMMON.instrument}
          only={({ code }) => limited.includes(code)}
          isRequired
          {...form.field('instrument')}
          value={instrument}
        />
        <QuantityField
          label={LABELS.quantity}
          unit={useInstrument(instrument)?.unit}
          hint={TEXT.exact}
          isRequired
          {...form.field('quantity')}
        />
      </Columns>
    </ReasonDialog>
  )
}

export const openWaiver = (deal?: Waived): void => openDialog(<WaiverDialog deal={deal} />)
