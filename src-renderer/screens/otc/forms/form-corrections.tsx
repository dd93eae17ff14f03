import { useState, type ReactNode } from 'react'
import { RadioField, useForm, useT, useView } from '#renderer/kit/index.ts'
import { dealsView, type DealLine, type OtcDay } from '#shared/api/otc.ts'
import { scansView } from '#shared/api/scans.ts'
import { printGrosze } from '#shared/money.ts'
import type { FaxForm } from '#shared/records/otc.ts'
import { formatTime } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import type { FaxFormKind } from '#shared/vocabulary.ts'
import { CorrectionDialog, batchOf, VoidingDialog } from '../../casework/index.ts'
import { WHICH_DEAL } from '../words.ts'
import { Scans } from '../../scans/index.ts'
import { Comparison, halfOf, type Half } from './comparison.tsx'
import { FaxFields, fieldsTyped, termsTyped, useAccountTyped, type TypedForm } from './fax-fields.tsx'
import { useFormWarnings } from './form-warnings.ts'
import { halvesOf } from './join.tsx'
import { FormOutcome } from './outcome.tsx'
import { twinsOf } from './pairing.ts'

const TEXT = {
  correct: m('Correct the {form} of deal {id}', 'Popraw {form} transakcji {id}'),
  void: m('Void the {form} of deal {id}', 'Unieważnij {form} transakcji {id}'),
  join: m('agrees in everything: join the two', 'wszystko się zgadza: połącz je'),
  apart: m('keep them apart', 'zostaw osobno'),
  confirmVoid: m('Void the form', 'Unieważnij formularz'),
}

interface CorrectionProps {
  deal: DealLine
  day: OtcDay
  slip: FaxForm
}

/** COR-1 */
export function CorrectFormDialog({ deal, day, slip }: CorrectionProps): ReactNode {
  const t = useT()
  const { id } = deal
  const kind = slip.form
  const form = useForm<TypedForm>({
    ...slip,
    account: slip.account ?? '',
    price: printGrosze(slip.price),
    time: formatTime(slip.receivedAt),
  })
  const typed = fieldsTyped(form.values, day.date)
  // The field shows no milliseconds, so a time that was left alone is not sent.
  const fields = typed && form.values.time === formatTime(slip.receivedAt) ? { ...typed, receivedAt: undefined } : typed
  const terms = termsTyped(form.values)
  const account = useAccountTyped(form.values)
  const deals = useView(dealsView, { date: day.date })
  const [chosen, setChosen] = useState<string>()
  // FAX-5: a lone half may now agree with another, and the chair must say whether they are one deal.
  const lone = deal.awaits && twinsOf(terms, deals ?? []).find(({ awaits }) => awaits === kind)
  const answer = chosen === id || chosen === lone?.id ? chosen : undefined
  const joined = lone && answer === lone.id ? lone : undefined
  const otherHalf = halfOf(joined ?? deal, kind === 'notification' ? 'confirmation' : 'notification')
  const { warnings, otherThan } = useFormWarnings({
    terms,
    day,
    deals: deals ?? [],
    own: [id, answer === id ? undefined : lone?.id],
    known: [slip, otherHalf?.terms],
  })
  const scanned = slip.joined?.from ?? id
  const scans = useView(scansView, { thing: 'deal', id: scanned })
  // A scan that was attached on the deal's page names no form, and may be this one's.
  const part = scans?.some((scan) => scan.part === kind) ? kind : undefined
  const hasScan = scans?.some((scan) => scan.part === part)
  const halfFor = (side: FaxFormKind): Half | null => (side === kind ? { terms, account } : otherHalf)
  return (
    scans &&
    deals && (
      <CorrectionDialog
        title={t(TEXT.correct, { id, form: { term: `form.${kind}` } })}
        size={hasScan ? 'full' : 'large'}
        aside={hasScan ? <Scans thing="deal" id={scanned} part={part} /> : undefined}
        command={(reason) =>
          fields && (!lone || answer !== undefined)
            ? batchOf(
                { cmd: 'fax.correct', id, form: kind, ...fields, otherThan, reason },
                joined !== undefined && { cmd: 'fax.join', ...halvesOf(deal, joined.id) },
              )
            : null
        }
        warnings={warnings}
        consequence={(events) => (
          <>
            <FormOutcome events={events} />
            <Comparison notification={halfFor('notification')} confirmation={halfFor('confirmation')} />
          </>
        )}
      >
        <FaxFields form={form} kind={kind} day={day} instrument={form.values.instrument} focus="quantity">
          {lone && (
            <RadioField
              label={WHICH_DEAL.question}
              layout="row"
              isRequired
              options={[
                { value: lone.id, label: lone.id, hint: TEXT.join },
                { value: id, label: WHICH_DEAL.another, hint: TEXT.apart },
              ]}
              value={answer}
              onChange={setChosen}
            />
          )}
        </FaxFields>
      </CorrectionDialog>
    )
  )
}

export function VoidFormDialog({ deal: { id }, slip: { form } }: Omit<CorrectionProps, 'day'>): ReactNode {
  return (
    <VoidingDialog
      title={useT()(TEXT.void, { id, form: { term: `form.${form}` } })}
      confirm={TEXT.confirmVoid}
      command={(reason) => ({ cmd: 'fax.void', id, form, reason })}
      consequence={(events) => <FormOutcome events={events} />}
    />
  )
}
