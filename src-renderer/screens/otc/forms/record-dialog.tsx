import { useState, type ReactNode } from 'react'
import {
  Button,
  Callout,
  DecisionDialog,
  openDialog,
  RadioField,
  toast,
  useForm,
  useNewId,
  useT,
  useView,
  type Accepted,
} from '#renderer/kit/index.ts'
import { dealsView, type DealLine, type OtcDay } from '#shared/api/otc.ts'
import { differingTerms } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import type { IsoDate } from '#shared/time.ts'
import { FAX_FORMS, type FaxFormKind } from '#shared/vocabulary.ts'
import { hasOutage, useOtcDay } from '../day.tsx'
import { TERM_LABELS, WHICH_DEAL } from '../words.ts'
import { ScanPicker, useScanDraft } from '../../scans/index.ts'
import { ClosedDay } from './closed-day.tsx'
import { Comparison, halfOf } from './comparison.tsx'
import { FaxFields, faxInstruments, fieldsTyped, termsTyped, useAccountTyped, type TypedForm } from './fax-fields.tsx'
import { useFormWarnings } from './form-warnings.ts'
import { openDeclare } from './outage-dialogs.tsx'
import { FormOutcome, tellOutcome } from './outcome.tsx'
import { pairingFor } from './pairing.ts'

const TEXT = {
  title: m('Type in a faxed form of {date}', 'Wpisz formularz z faksu z {date}'),
  confirm: m('Record the form', 'Zapisz formularz'),
  kind: m('This form is a', 'Ten formularz to'),
  notification: m('from the seller', 'od sprzedającego'),
  confirmation: m('from the buyer', 'od kupującego'),
  differsIn: m('differs in: {terms}', 'różnice: {terms}'),
  agrees: m('agrees in everything', 'wszystko się zgadza'),
  anotherHint: m('this is its first form', 'to jej pierwszy formularz'),
  noOutage: m(
    'No outage is on record, and a fax counts only during one.',
    'Nie odnotowano awarii, a faks liczy się tylko w czasie awarii.',
  ),
  declare: m('Declare it…', 'Ogłoś ją…'),
}

interface Opening {
  date: IsoDate
  /** The waiting half whose other form has come. */
  awaited?: Pick<DealLine, 'id' | 'awaits'>
}

function RecordForm({
  day,
  deals,
  awaited,
}: { day: OtcDay; deals: readonly DealLine[] } & Pick<Opening, 'awaited'>): ReactNode {
  const t = useT()
  const freshId = useNewId('F')
  const scan = useScanDraft()
  const form = useForm<TypedForm>({ account: '' })
  const [kind, setKind] = useState(awaited?.awaits ?? undefined)
  const [chosen, setChosen] = useState<string>()
  const account = useAccountTyped(form.values)
  const { date } = day

  const waiting = deals.filter(({ awaits }) => awaits === kind)
  const offered = faxInstruments(day)
  const likeliest = pairingFor(termsTyped(form.values), waiting, awaited?.id).candidates[0]
  const instrument = form.values.instrument ?? likeliest?.instrument ?? (offered.length === 1 ? offered[0] : undefined)
  const terms = termsTyped({ ...form.values, instrument })
  const fields = fieldsTyped({ ...form.values, instrument }, date)
  const { candidates, isExact } = pairingFor(terms, waiting, awaited?.id)

  // Pairing a form with a waiting half whose terms differ removes that deal, so the chair must say that it belongs to it.
  const isOffered = chosen === freshId || candidates.some((deal) => deal.id === chosen)
  const id = candidates.length === 0 ? freshId : isOffered ? chosen : isExact ? candidates[0]?.id : undefined
  const other = id === undefined ? candidates[0] : candidates.find((deal) => deal.id === id)
  const { warnings, otherThan } = useFormWarnings({ terms, day, deals, own: [other?.id], known: [other] })
  const draft =
    kind && fields && ({ cmd: 'fax.record', id: other?.id ?? freshId, form: kind, ...fields, date, otherThan } as const)

  function describe(deal: DealLine): string {
    const differing = differingTerms(deal, terms).map((term) => t(TERM_LABELS[term]).toLowerCase())
    return differing.length > 0 ? t(TEXT.differsIn, { terms: differing.join(', ') }) : t(TEXT.agrees)
  }
  function onDone({ events }: Accepted): void {
    const recorded = events.find((event) => event.type === 'fax.recorded')
    if (!recorded) return
    toast(tellOutcome(recorded, 'done'), recorded.standing.removal ? 'warning' : 'success')
    void scan.attach({ thing: 'deal', id: recorded.id, part: recorded.form })
  }
  const halfFor = (side: FaxFormKind): ReturnType<typeof halfOf> =>
    side === kind ? { terms, account } : other ? halfOf(other, side) : null
  return (
    <DecisionDialog
      title={t(TEXT.title, { date: { date } })}
      confirm={TEXT.confirm}
      command={(id !== undefined && draft) || null}
      draft={draft}
      warnings={warnings}
      aside={<ScanPicker draft={scan} />}
      onDone={onDone}
      consequence={(events) => (
        <>
          <FormOutcome events={events} />
          <Comparison notification={halfFor('notification')} confirmation={halfFor('confirmation')} />
        </>
      )}
    >
      {!day.isOpen && <ClosedDay day={day} tone="warning" />}
      {day.isOpen && !hasOutage(day) && (
        <Callout tone="warning" actions={<Button small label={TEXT.declare} onPress={() => openDeclare(date)} />}>
          {t(TEXT.noOutage)}
        </Callout>
      )}
      <RadioField
        label={TEXT.kind}
        layout="row"
        isRequired
        autoFocus={!awaited}
        options={FAX_FORMS.map((value) => ({ value, label: TERMS[`form.${value}`], hint: TEXT[value] }))}
        value={kind}
        onChange={setKind}
      />
      <FaxFields form={form} kind={kind} day={day} instrument={instrument} focus={awaited && 'issuer'}>
        {fields && candidates.length > 0 && (
          <RadioField
            label={WHICH_DEAL.question}
            layout="row"
            isRequired
            options={[
              ...candidates.map((deal) => ({ value: deal.id, label: deal.id, hint: describe(deal) })),
              { value: freshId, label: WHICH_DEAL.another, hint: TEXT.anotherHint },
            ]}
            value={id}
            onChange={setChosen}
          />
        )}
      </FaxFields>
    </DecisionDialog>
  )
}

function RecordDialog({ date, awaited }: Opening): ReactNode {
  const day = useOtcDay(date)
  const deals = useView(dealsView, { date })
  return day && deals && <RecordForm day={day} deals={deals} awaited={awaited} />
}

export const openRecordForm = (opening: Opening): void => openDialog(<RecordDialog {...opening} />, 'fax-record')
