import type { ReactNode } from 'react'
import type { CancellationCase } from '#shared/records/error-trades.ts'
import { m } from '#shared/text/message.ts'
import { printInstant } from '#shared/time.ts'
import { CorrectionDialog, given, PaperTimeField, VoidingDialog } from '../casework/index.ts'
import { RequestConsequence } from './request-consequence.tsx'
import { RequestFields, useRequestForm } from './request-fields.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  voidTitle: m('Void a request that was recorded by mistake', 'Unieważnij omyłkowo zapisany wniosek'),
  correctTitle: m('Correct the request as typed', 'Popraw wpisany wniosek'),
}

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
    <CorrectionDialog
      title={TEXT.correctTitle}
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
      consequence={(events) => <RequestConsequence events={events} leftOut={form.leftOut} />}
    >
      <RequestFields form={form} />
      <PaperTimeField isRequired {...form.field('receivedAt')} />
    </CorrectionDialog>
  )
}

/** COR-1 */
export function VoidRequestDialog({ id }: { id: string }): ReactNode {
  return (
    <VoidingDialog
      title={TEXT.voidTitle}
      confirm={WORDS.void}
      command={(reason) => ({ cmd: 'cancellation.void', id, reason })}
    />
  )
}
