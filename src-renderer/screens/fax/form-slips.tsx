import type { ReactNode } from 'react'
import { useForm, useT, useView } from '#renderer/kit/index.ts'
import type { DealLine, OtcDay } from '#shared/api/otc.ts'
import { scansView } from '#shared/api/scans.ts'
import { printGrosze } from '#shared/money.ts'
import type { FaxForm } from '#shared/records/otc.ts'
import { formatTime } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import type { FaxFormKind } from '#shared/vocabulary.ts'
import { CorrectionDialog, VoidingDialog } from '../casework/slip-dialogs.tsx'
import { Scans } from '../scans/index.ts'
import { Comparison, halfOf, type Half } from './comparison.tsx'
import { FaxFields, fieldsTyped, termsTyped, type TypedForm } from './fax-fields.tsx'
import { FormOutcome } from './outcome.tsx'

const TEXT = {
  correct: m('Correct the {form} of deal {id}', 'Popraw {form} transakcji {id}'),
  void: m('Void the {form} of deal {id}', 'Unieważnij {form} transakcji {id}'),
  confirmVoid: m('Void the form', 'Unieważnij formularz'),
}

interface SlipProps {
  deal: DealLine
  day: OtcDay
  slip: FaxForm
}

/** COR-1 */
export function CorrectFormDialog({ deal, day, slip }: SlipProps): ReactNode {
  const t = useT()
  const { id } = deal
  const kind = slip.form
  const form = useForm<TypedForm>({ ...slip, price: printGrosze(slip.price), time: formatTime(slip.receivedAt) })
  const typed = fieldsTyped(form.values, day.date)
  // The field shows no milliseconds, so a time that was left alone is not sent.
  const fields = typed && form.values.time === formatTime(slip.receivedAt) ? { ...typed, receivedAt: undefined } : typed
  const scans = useView(scansView, { thing: 'deal', id })
  // A scan that was attached on the deal's page names no form, and may be this one's.
  const part = scans?.some((scan) => scan.part === kind) ? kind : undefined
  const hasScan = scans?.some((scan) => scan.part === part)
  const halfFor = (side: FaxFormKind): Half | null =>
    side === kind ? { terms: termsTyped(form.values) } : halfOf(deal, side)
  return (
    scans && (
      <CorrectionDialog
        title={t(TEXT.correct, { id, form: { term: `form.${kind}` } })}
        size={hasScan ? 'full' : 'large'}
        aside={hasScan ? <Scans thing="deal" id={id} part={part} /> : undefined}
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

export function VoidFormDialog({ deal: { id }, slip: { form } }: Omit<SlipProps, 'day'>): ReactNode {
  return (
    <VoidingDialog
      title={useT()(TEXT.void, { id, form: { term: `form.${form}` } })}
      confirm={TEXT.confirmVoid}
      command={(reason) => ({ cmd: 'fax.void', id, form, reason })}
      consequence={(events) => <FormOutcome events={events} />}
    />
  )
}
