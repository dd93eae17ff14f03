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
  useT,
  useToday,
  useView,
  type Warning,
} from '#renderer/kit/index.ts'
import { dealsView, waiversView } from '#shared/api/otc.ts'
import type { Waiver } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import { LABELS, VoidingDialog } from '../casework/index.ts'
import { useOtcDay } from './day.tsx'
import { sizeWarning } from './warnings.ts'

const TEXT = {
  waive: m('Waiver of the minimum size', 'Zgoda na mniejszy wolumen'),
  confirmWaive: m('Record the waiver', 'Zapisz zgodę'),
  exact: m('exactly as in the deal', 'dokładnie jak w transakcji'),
  needless: m(
    '{quantity} is not below the minimum, so it needs no waiver.',
    '{quantity} to nie mniej niż minimum, więc zgoda nie jest potrzebna.',
  ),
  otherSize: m(
    'Deal {id} between these parties waits for a waiver of {quantity}, so this one will not serve it.',
    'Transakcja {id} między tymi stronami obejmuje {quantity}, więc ta zgoda nie będzie jej dotyczyć.',
  ),
  repeat: m(
    'Waiver {number} has the same terms and is still unused. This one would let a second deal through.',
    'Zgoda nr {number} ma te same warunki i nie została wykorzystana. Ta dopuści drugą transakcję.',
  ),
  void: m('Void waiver {number}', 'Unieważnij zgodę nr {number}'),
  confirmVoid: m('Void the waiver', 'Unieważnij zgodę'),
}

type Waived = Pick<Waiver, 'seller' | 'buyer' | 'instrument' | 'quantity'>

function useWaiverWarnings({ seller, buyer, instrument, quantity }: Partial<Waived>): Warning[] {
  const t = useT()
  const date = useToday()
  const unit = useInstrument(instrument)?.unit
  const minimum = useOtcDay(date)?.instruments.find(({ code }) => code === instrument)?.minimum
  const isBetween = (other: Waived): boolean =>
    other.seller === seller && other.buyer === buyer && other.instrument === instrument
  const waiting = useView(dealsView, { date })?.filter((deal) => deal.lacksWaiver && isBetween(deal)) ?? []
  const unused = useView(waiversView, {})?.find(
    (old) => !old.usedBy && !old.voided && isBetween(old) && old.quantity === quantity,
  )
  if (!unit || quantity === undefined) return []
  const repeat = unused && t(TEXT.repeat, { number: String(unused.number) })
  if (waiting.some((deal) => deal.quantity === quantity)) return [repeat]
  return [
    repeat,
    minimum !== undefined && quantity >= minimum
      ? t(TEXT.needless, { quantity: { quantity, unit } })
      : sizeWarning(quantity, unit),
    waiting[0] && t(TEXT.otherSize, { id: waiting[0].id, quantity: { quantity: waiting[0].quantity, unit } }),
  ]
}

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
      warnings={useWaiverWarnings({ seller, buyer, instrument, quantity })}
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

/** COR-3 */
function VoidDialog({ number }: Pick<Waiver, 'number'>): ReactNode {
  return (
    <VoidingDialog
      title={useT()(TEXT.void, { number: String(number) })}
      confirm={TEXT.confirmVoid}
      command={(reason) => ({ cmd: 'waiver.void', waiver: number, reason })}
    />
  )
}

export const openVoidWaiver = ({ number }: Waiver): void => openDialog(<VoidDialog number={number} />)
export const openWaiver = (deal?: Waived): void => openDialog(<WaiverDialog deal={deal} />)
