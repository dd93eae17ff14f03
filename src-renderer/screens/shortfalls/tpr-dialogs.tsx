import type { ReactNode } from 'react'
import {
  AccountField,
  Columns,
  COMMON,
  DateField,
  DecisionDialog,
  Facts,
  MemberField,
  MemberName,
  navigate,
  openDialog,
  PriceField,
  QuantityField,
  ReasonDialog,
  routeTo,
  TextField,
  useForm,
  useInstrument,
  useIsLive,
  useNewId,
  useT,
  useToday,
  type Warning,
  type FormState,
} from '#renderer/kit/index.ts'
import { isFarFrom } from '#shared/improbable.ts'
import { printGrosze, readGrosze, type Amount } from '#shared/money.ts'
import { isPendingTpr, type TprRequest } from '#shared/records/otc.ts'
import { formatTime } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf, daysBetween, type IsoDate } from '#shared/time.ts'
import type { CodeOf } from '#shared/tray/words.ts'
import {
  accountWarning,
  afterCode,
  CorrectionDialog,
  given,
  LABELS,
  PaperTimeField,
  ReadMark,
  VoidingDialog,
} from '../casework/index.ts'
import { ACCOUNT_LABELS, useOtcDay, useTermWarnings } from '../otc/index.ts'
import { FromTray, PaperDialog } from '../scans/index.ts'
import { earlyPaperWarning, STEP_TITLES, type Case } from './case.tsx'

const TEXT = {
  confirmRequest: m('Record the request', 'Zapisz wniosek'),
  date: m('Date of the deal', 'Data transakcji'),
  dateHint: m('A day without trading; the first is {date}.', 'Dzień bez obrotu; najbliższy to {date}.'),
  little: m('This is {quantity}, but {missing} is missing.', 'To {quantity}, a brakuje {missing}.'),
  distant: m(
    '{date} is {days} days away, and the shortfall is due on {due}.',
    '{date} wypada za {days} dni, a termin pokrycia niedoboru to {due}.',
  ),
  repeat: m(
    'Request {id} is still under way. Together they ask for more than is missing.',
    'Wniosek {id} jest w toku. Razem obejmują więcej praw, niż brakuje.',
  ),
  otherInstrument: m('The code names another instrument: {instrument}.', 'Kod wskazuje inny instrument: {instrument}.'),
  correct: m('Correct the request', 'Popraw wniosek'),
  agreeAgain: m(
    'The clearing house will have to agree again.',
    'Poprawiony wniosek trzeba będzie ponownie uzgodnić z Izbą.',
  ),
  void: m('Void the request', 'Unieważnij wniosek'),
  agree: m('The clearing house agrees', 'Izba Rozliczeniowa wyraża zgodę'),
  confirmAgree: m('Record the agreement', 'Zapisz zgodę Izby'),
  approve: m('The Board approves the additional TPR', 'Zarząd zezwala na dodatkową TPR'),
  confirmApprove: m('Record the approval', 'Zapisz zezwolenie'),
  refuse: m('The Board refuses the additional TPR', 'Zarząd odmawia zgody na dodatkową TPR'),
  confirmRefuse: m('Record the refusal', 'Zapisz odmowę'),
  execute: m('Execute the additional TPR', 'Wykonaj dodatkową TPR'),
}

interface Typed {
  quantity?: number
  price?: Amount
  seller?: string
  date?: IsoDate
  receivedAt?: string
  buyAccount: string
  sellAccount: string
}

const DISTANT_DAYS = 14

type Complete = Typed & Required<Omit<Typed, 'receivedAt'>>

function complete({ quantity, price, seller, date, receivedAt, buyAccount, sellAccount }: Typed): Complete | null {
  if (!(quantity !== undefined && price && seller && date)) return null
  return { quantity, price, seller, date, receivedAt, buyAccount: buyAccount.trim(), sellAccount: sellAccount.trim() }
}

function useRequestWarnings(shortfall: Case, id: string, typed: Typed): Warning[] {
  const { instrument, missing, due } = shortfall
  const { seller, quantity = missing, date, receivedAt } = typed
  const t = useT()
  const today = useToday()
  const unit = useInstrument(instrument)?.unit ?? 'MWh'
  const price = readGrosze(typed.price ?? '') ?? undefined
  const others = shortfall.requests.filter((other) => other.id !== id && isPendingTpr(other))
  const asked = others.reduce((sum, other) => sum + other.quantity, quantity)
  const days = date ? daysBetween(today, date) : 0
  return [
    ...useTermWarnings({ instrument, seller, quantity, price }, useOtcDay(today)),
    isFarFrom(quantity, missing) &&
      t(TEXT.little, { quantity: { quantity, unit }, missing: { quantity: missing, unit } }),
    date && days > DISTANT_DAYS && t(TEXT.distant, { date: { date }, days, due: { date: due } }),
    others[0] && asked > missing && t(TEXT.repeat, { id: others[0].id }),
    earlyPaperWarning(receivedAt, shortfall),
  ]
}

/** In the order that the rulebook lists them (TPR-2). */
function RequestFields({
  form,
  shortfall,
  read,
}: {
  form: FormState<Typed>
  shortfall: Case
  read?: Typed
}): ReactNode {
  const t = useT()
  const unit = useInstrument(shortfall.instrument)?.unit
  return (
    <>
      <Columns>
        <ReadMark read={read?.quantity} value={form.values.quantity}>
          <QuantityField label={LABELS.quantity} unit={unit} isRequired autoFocus={!read} {...form.field('quantity')} />
        </ReadMark>
        <ReadMark read={read?.price} value={form.values.price}>
          <PriceField label={COMMON.price} unit={unit} isRequired {...form.field('price')} />
        </ReadMark>
      </Columns>
      <ReadMark read={read?.seller} value={form.values.seller}>
        <MemberField
          label={COMMON.seller}
          market="RPM"
          only={({ id }) => id !== shortfall.member}
          isRequired
          value={form.values.seller}
          onChange={(seller) => seller !== form.values.seller && form.set({ seller, sellAccount: '' })}
        />
      </ReadMark>
      <ReadMark read={read?.date} value={form.values.date}>
        <DateField
          label={TEXT.date}
          hint={t(TEXT.dateHint, { date: { date: shortfall.firstTprDate } })}
          isRequired
          {...form.field('date')}
        />
      </ReadMark>
      <Columns>
        <ReadMark read={read?.buyAccount} value={form.values.buyAccount}>
          <AccountField
            label={ACCOUNT_LABELS.buyAccount}
            member={shortfall.member}
            isDisabled={shortfall.account !== null}
            {...form.field('buyAccount')}
          />
        </ReadMark>
        <ReadMark read={read?.sellAccount} value={form.values.sellAccount}>
          <AccountField label={ACCOUNT_LABELS.sellAccount} member={form.values.seller} {...form.field('sellAccount')} />
        </ReadMark>
      </Columns>
    </>
  )
}

function typedFrom({ quantity, price, seller, date, buyAccount = '', sellAccount = '' }: CodeOf<'tpr-request'>): Typed {
  return { quantity, price: printGrosze(price), seller, date, buyAccount, sellAccount }
}

interface RequestProps {
  shortfall: Case
  code?: CodeOf<'tpr-request'>
}

function RequestForm({ shortfall, code }: RequestProps): ReactNode {
  const id = useNewId('W')
  const read = code && typedFrom(code)
  const form = useForm<Typed>({
    quantity: shortfall.missing,
    sellAccount: '',
    ...read,
    buyAccount: shortfall.account ?? read?.buyAccount ?? '',
  })
  const letter = useForm({ ref: '' })
  const isLive = useIsLive()
  const fields = complete(form.values)
  const draft =
    fields && ({ cmd: 'tpr.request', id, shortfall: shortfall.id, ...fields, ref: given(letter.values.ref) } as const)
  return (
    <PaperDialog
      title={STEP_TITLES.request}
      confirm={TEXT.confirmRequest}
      command={isLive && !fields?.receivedAt ? null : draft}
      draft={draft}
      warnings={[
        ...useRequestWarnings(shortfall, id, form.values),
        accountWarning(read?.buyAccount, form.values.buyAccount),
        accountWarning(read?.sellAccount, form.values.sellAccount),
        code &&
          code.instrument !== shortfall.instrument &&
          sentence(TEXT.otherInstrument, { instrument: code.instrument }),
      ]}
      place={{ thing: 'tpr', id }}
      onDone={() => navigate(routeTo(['shortfalls', shortfall.id, id]), { replace: true })}
    >
      <Facts
        facts={[
          { label: COMMON.buyer, value: <MemberName id={shortfall.member} /> },
          { label: COMMON.instrument, value: shortfall.instrument },
        ]}
      />
      <RequestFields form={form} shortfall={shortfall} read={read} />
      <PaperTimeField {...afterCode(code)} {...form.field('receivedAt')} />
      <TextField label={LABELS.letter} {...letter.field('ref')} />
    </PaperDialog>
  )
}

export const RequestDialog = (props: RequestProps): ReactNode => (
  <FromTray paper="tpr-request" member={props.shortfall.member} code={props.code}>
    {(code) => <RequestForm {...props} code={code} />}
  </FromTray>
)

function CorrectDialog({ shortfall, request }: { shortfall: Case; request: TprRequest }): ReactNode {
  const t = useT()
  const received = request.receivedAt ?? request.requested.at
  const receivedAt = `${dateOf(received)}T${formatTime(received)}`
  const form = useForm<Typed>({
    ...request,
    price: printGrosze(request.price),
    buyAccount: request.buyAccount ?? '',
    sellAccount: request.sellAccount ?? '',
    receivedAt,
  })
  // The field shows no milliseconds, so a time that was left alone is not sent.
  const typed = form.values.receivedAt === receivedAt ? { ...form.values, receivedAt: undefined } : form.values
  const fields = complete(typed)
  return (
    <CorrectionDialog
      title={TEXT.correct}
      warnings={useRequestWarnings(shortfall, request.id, typed)}
      command={(reason) => fields && { cmd: 'tpr.correct', id: request.id, ...fields, reason }}
    >
      <RequestFields form={form} shortfall={shortfall} />
      <PaperTimeField isRequired {...form.field('receivedAt')} />
      {request.agreed && <p className="muted">{t(TEXT.agreeAgain)}</p>}
    </CorrectionDialog>
  )
}

export const openRequest = (shortfall: Case): void => openDialog(<RequestDialog shortfall={shortfall} />)

export const openCorrectRequest = (shortfall: Case, request: TprRequest): void =>
  openDialog(<CorrectDialog shortfall={shortfall} request={request} />)

export const openVoidRequest = ({ id }: TprRequest): void =>
  openDialog(
    <VoidingDialog title={TEXT.void} confirm={TEXT.void} command={(reason) => ({ cmd: 'tpr.void', id, reason })} />,
  )

export const openAgree = ({ id }: TprRequest): void =>
  openDialog(
    <DecisionDialog title={TEXT.agree} confirm={TEXT.confirmAgree} by="clearing" command={{ cmd: 'tpr.agree', id }} />,
  )

export const openApprove = ({ id }: TprRequest): void =>
  openDialog(
    <DecisionDialog
      title={TEXT.approve}
      confirm={TEXT.confirmApprove}
      by="board"
      command={{ cmd: 'tpr.decide', id, approve: true }}
    />,
  )

export const openRefuse = ({ id }: TprRequest): void =>
  openDialog(
    <ReasonDialog
      title={TEXT.refuse}
      confirm={TEXT.confirmRefuse}
      by="board"
      command={(reason) => ({ cmd: 'tpr.decide', id, approve: false, reason })}
    />,
  )

export const openExecute = ({ id }: TprRequest): void =>
  openDialog(<DecisionDialog title={TEXT.execute} confirm={TEXT.execute} command={{ cmd: 'tpr.execute', id }} />)
