import { FileWarning } from 'lucide-react'
import type { ReactNode } from 'react'
import { memberFormMethod, statementsAskedView, type StatementAsked } from '#shared/api/terminal-forms.ts'
import type { OwnTrade } from '#shared/api/terminal.ts'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import { ORDER_ERRORS, type OrderError } from '#shared/vocabulary.ts'
import {
  Button,
  Callout,
  CheckboxGroupField,
  openDialog,
  RadioField,
  request,
  RequestDialog,
  saveFile,
  TextAreaField,
  TextField,
  useFigures,
  useForm,
  useT,
  useView,
} from '../kit/index.ts'

const TEXT = {
  openRequest: m('Request cancellation…', 'Wniosek o anulowanie…'),
  request: m('Annex 3: request to cancel, order {order}', 'Załącznik 3: wniosek o anulowanie, zlecenie {order}'),
  wrong: m('Entered wrongly', 'Błędnie wprowadzono'),
  which: m('Trades to cancel', 'Transakcje do anulowania'),
  all: m('All of this order', 'Wszystkie z tego zlecenia'),
  one: m('Only trade {trade}', 'Tylko transakcja {trade}'),
  inTime: m(
    'It must reach the exchange within {requestTime} of the trade{amended}.',
    'Musi dotrzeć do Giełdy w ciągu {requestTime} od transakcji{amended}.',
  ),
  broker: m('Supervising broker who signs', 'Makler nadzorujący, który podpisze'),
  sending: m(
    'Nothing is sent from here. Print the form, sign it, fax or e-mail it, and confirm by telephone.',
    'Stąd nic nie jest wysyłane. Wydrukuj formularz, podpisz go, wyślij faksem albo e-mailem i potwierdź telefonicznie.',
  ),
  save: m('Download the form', 'Pobierz formularz'),
  asked: m(
    'The exchange awaits your statement by {deadline} on cancelling trades in {instrument}: {trades}.',
    'Giełda czeka do {deadline} na Twoje oświadczenie w sprawie anulowania transakcji na {instrument}: {trades}.',
  ),
  openStatement: m('Fill in annex 4…', 'Wypełnij załącznik 4…'),
  statement: m('Annex 4: statement on cancelling trades', 'Załącznik 4: oświadczenie w sprawie anulowania'),
  answer: m('To cancelling trades {trades}', 'Na anulowanie transakcji {trades}'),
  yes: m('we consent', 'wyrażamy zgodę'),
  no: m('we do not consent', 'nie wyrażamy zgody'),
  reason: m('Reason', 'Uzasadnienie'),
}

/** A banner has room for a few. */
const listed = (trades: number[]): string => trades.slice(0, 10).join(', ') + (trades.length > 10 ? '…' : '')

function CancellationRequest({ order, trade }: { order: string; trade: number }): ReactNode {
  const t = useT()
  const figures = useFigures()
  const form = useForm<{ errors: OrderError[]; which: 'all' | 'one'; signedBy: string }>({
    errors: [],
    which: 'all',
    signedBy: '',
  })
  async function download(): Promise<void> {
    const { errors, which, signedBy } = form.values
    const said = { order, errors, trades: which === 'one' ? [trade] : undefined, signedBy }
    await saveFile(await request(memberFormMethod, { paper: 'cancellation-request', ...said, language: t.language }))
  }
  return (
    <RequestDialog title={t(TEXT.request, { order })} confirm={TEXT.save} work={download}>
      <CheckboxGroupField
        label={TEXT.wrong}
        isRequired
        autoFocus
        options={ORDER_ERRORS.map((value) => ({ value, label: TERMS[`error.${value}`] }))}
        {...form.field('errors')}
      />
      <RadioField
        label={TEXT.which}
        options={[
          { value: 'all', label: TEXT.all },
          { value: 'one', label: t(TEXT.one, { trade: String(trade) }) },
        ]}
        {...form.field('which')}
      />
      <TextField label={TEXT.broker} isRequired {...form.field('signedBy')} />
      <p className="muted">{`${t(TEXT.sending)} ${t(figures(TEXT.inTime))}`}</p>
    </RequestDialog>
  )
}

export function RequestButton({ trade: { order, number } }: { trade: OwnTrade }): ReactNode {
  if (order === null) return null
  const open = (): void => openDialog(<CancellationRequest order={order} trade={number} />)
  return <Button variant="quiet" small iconOnly icon={FileWarning} label={TEXT.openRequest} onPress={open} />
}

function CancellationStatement({ trades }: Pick<StatementAsked, 'trades'>): ReactNode {
  const t = useT()
  const form = useForm<{ answer?: 'yes' | 'no'; reason: string; signedBy: string }>({ reason: '', signedBy: '' })
  async function download(): Promise<void> {
    const { answer, reason, signedBy } = form.values
    const [trade] = trades
    if (!answer || trade === undefined) return
    const said = { trade, consent: answer === 'yes', reason: answer === 'no' ? reason : undefined, signedBy }
    await saveFile(await request(memberFormMethod, { paper: 'cancellation-statement', ...said, language: t.language }))
  }
  return (
    <RequestDialog title={TEXT.statement} confirm={TEXT.save} work={download}>
      <RadioField
        label={t(TEXT.answer, { trades: listed(trades) })}
        isRequired
        autoFocus
        options={(['yes', 'no'] as const).map((value) => ({ value, label: TEXT[value] }))}
        {...form.field('answer')}
      />
      {form.values.answer === 'no' && <TextAreaField label={TEXT.reason} isRequired {...form.field('reason')} />}
      <TextField label={TEXT.broker} isRequired {...form.field('signedBy')} />
      <p className="muted">{t(TEXT.sending)}</p>
    </RequestDialog>
  )
}

/** A banner for each notification that the member has yet to answer. */
export function StatementsAsked(): ReactNode {
  const t = useT()
  return useView(statementsAskedView, {})?.map(({ instrument, trades, deadline }) => (
    <Callout
      key={trades[0]}
      tone="warning"
      actions={
        <Button
          small
          label={TEXT.openStatement}
          onPress={() => openDialog(<CancellationStatement trades={trades} />)}
        />
      }
    >
      {t(TEXT.asked, { instrument, trades: listed(trades), deadline: { time: Date.parse(deadline) } })}
    </Callout>
  ))
}
