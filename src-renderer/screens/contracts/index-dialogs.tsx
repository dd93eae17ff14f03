import type { ReactNode } from 'react'
import {
  COMMON,
  DateField,
  DecisionDialog,
  openDialog,
  PriceField,
  ReasonDialog,
  useForm,
  useT,
  useToday,
} from '#renderer/kit/index.ts'
import { printGrosze } from '#shared/money.ts'
import type { IndexValue } from '#shared/records/contracts.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { useIndexWarnings } from './price-warnings.ts'

const TEXT = {
  indexTitle: m('Record TGe24', 'Zapis indeksu TGe24'),
  record: m('Record the value', 'Zapisz wartość'),
  day: m('Day of delivery', 'Doba dostawy'),
  value: m('TGe24', 'TGe24'),
  correctTitle: m('Correct TGe24 for {date}', 'Popraw TGe24 za {date}'),
}

function IndexDialog({ day }: { day: IsoDate | undefined }): ReactNode {
  const today = useToday()
  const form = useForm<{ date?: IsoDate; value?: string }>({ date: day ?? today })
  const { date, value } = form.values
  const warnings = useIndexWarnings(date, value)
  return (
    <DecisionDialog
      title={TEXT.indexTitle}
      size="medium"
      confirm={TEXT.record}
      warnings={warnings}
      command={date && value ? { cmd: 'index.record', date, value } : null}
    >
      <DateField label={TEXT.day} isRequired {...form.field('date')} />
      <PriceField label={TEXT.value} unit="contract" isRequired autoFocus {...form.field('value')} />
    </DecisionDialog>
  )
}

/** CLR-4 */
export const openIndex = (day?: IsoDate): void => openDialog(<IndexDialog day={day} />, 'record-index')

/** COR-1 */
export function CorrectIndexDialog({ index: { date, ...index } }: { index: IndexValue }): ReactNode {
  const t = useT()
  const form = useForm<{ value?: string }>({ value: printGrosze(index.value) })
  const { value } = form.values
  const warnings = useIndexWarnings(date, value)
  return (
    <ReasonDialog
      title={t(TEXT.correctTitle, { date: { date } })}
      size="medium"
      confirm={COMMON.recordCorrection}
      reasonLabel={COMMON.mistake}
      reasonLast
      warnings={value === printGrosze(index.value) ? [] : warnings}
      command={(reason) => (value ? { cmd: 'index.correct', date, value, reason } : null)}
    >
      <PriceField label={TEXT.value} unit="contract" isRequired autoFocus {...form.field('value')} />
    </ReasonDialog>
  )
}
