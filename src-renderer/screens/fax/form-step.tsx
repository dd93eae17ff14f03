import type { ReactNode } from 'react'
import {
  Button,
  openDialog,
  ReasonDialog,
  useForm,
  useInstruments,
  useMembers,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import type { DealLine, OtcDay } from '#shared/api/otc.ts'
import { scansView } from '#shared/api/scans.ts'
import { printGrosze } from '#shared/money.ts'
import type { FaxFields as Fields, FaxForm } from '#shared/records/otc.ts'
import { formatTime } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import type { FaxFormKind } from '#shared/vocabulary.ts'
import { Amendments } from '../otc/amendments.tsx'
import { hasOutage } from '../otc/day.tsx'
import { CorrectionDialog } from '../otc/correction-dialog.tsx'
import { LABELS } from '../otc/words.ts'
import { PaperButton } from '../papers/index.tsx'
import { Scans } from '../scans/index.ts'
import { Comparison, halfOf, type Half } from './comparison.tsx'
import { FaxFields, fieldsTyped, termsTyped, type TypedForm } from './fax-fields.tsx'
import { FormOutcome } from './outcome.tsx'
import { openRecordForm } from './record-dialog.tsx'

const TEXT = {
  type: m('Type in the {form}…', 'Wpisz {form}…'),
  correct: m('Correct the {form} of deal {id}', 'Popraw {form} transakcji {id}'),
  void: m('Void the {form} of deal {id}', 'Unieważnij {form} transakcji {id}'),
  confirmVoid: m('Void the form', 'Unieważnij formularz'),
  copy: m('Printout', 'Odpis'),
  form: m(
    '{seller} → {buyer}, {quantity} of {instrument} at {price}, received at {time}',
    '{seller} → {buyer}, {instrument}, {quantity} po {price}, wpływ o {time}',
  ),
}

interface SlipProps {
  deal: DealLine
  day: OtcDay
  slip: FaxForm
}

/** COR-1 */
function CorrectDialog({ deal, day, slip }: SlipProps): ReactNode {
  const t = useT()
  const { id } = deal
  const kind = slip.form
  const form = useForm<TypedForm>({ ...slip, price: printGrosze(slip.price), time: formatTime(slip.receivedAt) })
  const typed = fieldsTyped(form.values, day.date)
  // The field shows no milliseconds, so a time that was left alone is not sent.
  const fields = typed && form.values.time === formatTime(slip.receivedAt) ? { ...typed, receivedAt: undefined } : typed
  const place = { thing: 'deal', id, part: kind } as const
  const scans = useView(scansView, place)
  const halfFor = (side: FaxFormKind): Half | null =>
    side === kind ? { terms: termsTyped(form.values) } : halfOf(deal, side)
  return (
    scans && (
      <CorrectionDialog
        title={t(TEXT.correct, { id, form: { term: `form.${kind}` } })}
        size={scans.length > 0 ? 'full' : 'large'}
        aside={scans.length > 0 ? <Scans {...place} /> : undefined}
        command={(reason) => fields && { cmd: 'fax.correct', id, form: kind, ...fields, reason }}
        consequence={(events) => (
          <>
            <FormOutcome events={events} />
            <Comparison notification={halfFor('notification')} confirmation={halfFor('confirmation')} />
          </>
        )}
      >
        <FaxFields form={form} kind={kind} day={day} instrument={form.values.instrument} focus="quantity" />
      </CorrectionDialog>
    )
  )
}

function VoidDialog({ deal: { id }, slip: { form } }: Omit<SlipProps, 'day'>): ReactNode {
  return (
    <ReasonDialog
      title={useT()(TEXT.void, { id, form: { term: `form.${form}` } })}
      confirm={TEXT.confirmVoid}
      danger
      command={(reason) => ({ cmd: 'fax.void', id, form, reason })}
      consequence={(events) => <FormOutcome events={events} />}
    />
  )
}

export function TypeAwaitedButton({ deal }: { deal: DealLine }): ReactNode {
  const t = useT()
  return (
    deal.awaits && (
      <Button
        small
        label={t(TEXT.type, { form: { term: `form.${deal.awaits}` } })}
        onPress={() => openRecordForm({ date: deal.date, awaited: deal })}
      />
    )
  )
}

export function FormActions({ deal, day, kind }: Omit<SlipProps, 'slip'> & { kind: FaxFormKind }): ReactNode {
  const slip = halfOf(deal, kind)?.form
  if (!slip) return deal.awaits === kind && hasOutage(day) && <TypeAwaitedButton deal={deal} />
  return (
    <>
      {day.isOpen && deal.status !== 'withdrawn' && (
        <>
          <Button
            small
            label={LABELS.correct}
            onPress={() => openDialog(<CorrectDialog deal={deal} day={day} slip={slip} />)}
          />
          <Button small label={LABELS.void} onPress={() => openDialog(<VoidDialog deal={deal} slip={slip} />)} />
        </>
      )}
      <PaperButton small paper="otc-fax-form" id={deal.id} part={kind} label={TEXT.copy} />
    </>
  )
}

/** The corrections of a deal's forms of one kind, and those that were voided. */
export function FormHistory({ deal, kind }: { deal: DealLine; kind: FaxFormKind }): ReactNode {
  const t = useT()
  const [members, instruments] = [useMembers(), useInstruments()]
  const nameOf = (id: string): string => members.find((member) => member.id === id)?.name || id
  const tell = ({ seller, buyer, instrument, quantity, price, receivedAt }: Fields): string =>
    t(TEXT.form, {
      seller: nameOf(seller),
      buyer: nameOf(buyer),
      instrument,
      quantity: { quantity, unit: instruments.find(({ code }) => code === instrument)?.unit ?? 'toe' },
      price: { money: price },
      time: { time: receivedAt },
    })
  return deal.forms.map(
    (form, index) =>
      form.form === kind && (
        <div key={index}>
          {form.voided && <s>{tell(form)}</s>}
          <Amendments record={form} tell={tell} />
        </div>
      ),
  )
}

/** The party whose half an entered deal lacks. */
export const owedBy = ({ enteredBy, seller, buyer }: DealLine): string => (enteredBy === 'sell' ? buyer : seller)
