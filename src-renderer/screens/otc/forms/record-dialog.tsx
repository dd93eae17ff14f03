import { useState, type ReactNode } from 'react'
import {
  Button,
  Callout,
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
import { printGrosze } from '#shared/money.ts'
import { differingTerms } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import type { IsoDate } from '#shared/time.ts'
import type { CodeOf } from '#shared/tray/words.ts'
import { FAX_FORMS, type FaxFormKind } from '#shared/vocabulary.ts'
import { hasOutage, useOtcDay } from '../day.tsx'
import { TERM_LABELS, WHICH_DEAL } from '../words.ts'
import { accountWarning, ReadMark } from '../../casework/index.ts'
import { focusForm, FromTray, PaperDialog } from '../../scans/index.ts'
import { ClosedDay } from './closed-day.tsx'
import { Comparison, halfOf } from './comparison.tsx'
import { FaxFields, faxInstruments, fieldsTyped, termsTyped, useAccountTyped, type TypedForm } from './fax-fields.tsx'
import { useFormWarnings } from './form-warnings.ts'
import { openDeclare } from './outage-dialogs.tsx'
import { FormOutcome, tellOutcome } from './outcome.tsx'
import { pairingFor } from './pairing.ts'

const TEXT = {
  title: m('Type in a faxed form of {date}', 'Wpisz formularz z faksu z {date}'),
  readTitle: m('Check a faxed form of {date}', 'Sprawdź formularz z faksu z {date}'),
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
  /** What was read on the page. */
  code?: CodeOf<'otc-fax'>
}

function typedFrom({ issuer, seller, buyer, instrument, quantity, price, account = '' }: CodeOf<'otc-fax'>): TypedForm {
  return { issuer, seller, buyer, instrument, quantity, price: printGrosze(price), account }
}

function RecordForm({
  day,
  deals,
  awaited,
  code,
}: { day: OtcDay; deals: readonly DealLine[] } & Omit<Opening, 'date'>): ReactNode {
  const t = useT()
  const freshId = useNewId('F')
  const read = code && typedFrom(code)
  const form = useForm<TypedForm>(read ?? { account: '' })
  const [kind, setKind] = useState(code?.form ?? awaited?.awaits ?? undefined)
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
  }
  function declare(): void {
    focusForm()
    openDeclare(date)
  }
  const halfFor = (side: FaxFormKind): ReturnType<typeof halfOf> =>
    side === kind ? { terms, account } : other ? halfOf(other, side) : null
  return (
    <PaperDialog
      title={t(code ? TEXT.readTitle : TEXT.title, { date: { date } })}
      confirm={TEXT.confirm}
      command={(id !== undefined && draft) || null}
      draft={draft}
      warnings={[...warnings, accountWarning(read?.account, account)]}
      place={{ thing: 'deal', id: other?.id ?? freshId, part: kind }}
      onDone={onDone}
      refreshOn={JSON.stringify(day.outages)}
      consequence={(events) => (
        <>
          <FormOutcome events={events} />
          <Comparison notification={halfFor('notification')} confirmation={halfFor('confirmation')} />
        </>
      )}
    >
      {!day.isOpen && <ClosedDay day={day} tone="warning" />}
      {day.isOpen && !hasOutage(day) && (
        <Callout tone="warning" actions={<Button small label={TEXT.declare} onPress={declare} />}>
          {t(TEXT.noOutage)}
        </Callout>
      )}
      <ReadMark read={code?.form} value={kind}>
        <RadioField
          label={TEXT.kind}
          layout="row"
          isRequired
          autoFocus={!awaited && !code}
          options={FAX_FORMS.map((value) => ({ value, label: TERMS[`form.${value}`], hint: TEXT[value] }))}
          value={kind}
          onChange={setKind}
        />
      </ReadMark>
      <FaxFields
        form={form}
        kind={kind}
        day={day}
        instrument={instrument}
        read={read}
        focus={read ? 'time' : awaited && 'issuer'}
      >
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
    </PaperDialog>
  )
}

export function RecordDialog({ date, ...opening }: Opening): ReactNode {
  const day = useOtcDay(date)
  const deals = useView(dealsView, { date })
  return (
    day &&
    deals && (
      <FromTray paper="otc-fax" code={opening.code}>
        {(code) => <RecordForm day={day} deals={deals} {...opening} code={code} />}
      </FromTray>
    )
  )
}

export const openRecordForm = (opening: Opening): void => openDialog(<RecordDialog {...opening} />, 'fax-record')
