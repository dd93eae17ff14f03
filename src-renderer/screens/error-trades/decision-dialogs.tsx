import { useEffect, useState, type ReactNode } from 'react'
import {
  CheckboxField,
  DataTable,
  DateTimeField,
  DecisionDialog,
  EventList,
  RadioField,
  ReasonDialog,
  request,
  TextField,
  toastProblem,
  useForm,
  useIsLive,
  useT,
} from '#renderer/kit/index.ts'
import { WhomToCall } from '#renderer/screens/membership/whom-to-call.tsx'
import { ScanPicker, useScanDraft } from '#renderer/screens/scans/index.ts'
import { cancellingMethod, type Standing } from '#shared/api/error-trades.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import type { CancellationCase } from '#shared/records/error-trades.ts'
import { m } from '#shared/text/message.ts'
import { MINUTE, printInstant, type Instant } from '#shared/time.ts'
import { given, PaperTimeField, together, useMemberNames, useStandInTime, useSupervisingBroker } from './parts.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('The Board’s decision', 'Decyzja Zarządu'),
  verdict: m('The Board has decided to', 'Zarząd postanowił'),
  cancel: m('Record the cancellation', 'Zapisz anulowanie'),
  record: m('Record the decision', 'Zapisz decyzję'),
  refuse: m('Record the refusal', 'Zapisz odmowę'),
  reason: m('Reason (optional)', 'Uzasadnienie (opcjonalnie)'),
  reasonHint: m(
    'It stays in the case file; no member is shown it.',
    'Zostaje w aktach sprawy; członkowie go nie zobaczą.',
  ),
  changes: m('What changes', 'Co się zmieni'),
  now: m('Now', 'Teraz'),
  after: m('After', 'Potem'),
  last: m('Last price', 'Ostatni kurs'),
  reference: m('Reference price', 'Kurs odniesienia'),
  settlement: m('Settlement price', 'Kurs rozliczeniowy'),
  volume: m('The day’s volume', 'Wolumen dnia'),
  position: m('Position: {member}', 'Pozycja: {member}'),
  tell: m(
    'The parties are then told by telephone at once, and by fax after the session.',
    'Następnie informuje się strony: od razu telefonicznie, a po sesji faksem.',
  ),
  extendTitle: m('The Board extends the deadline', 'Zarząd wydłuża termin'),
  extend: m('Extend the deadline', 'Przedłuż termin'),
  until: m('New deadline', 'Nowy termin'),
  untilHint: m('It is now {deadline}.', 'Obecnie: {deadline}.'),
  withdrawTitle: m('Withdrawal of the request (annex 3)', 'Wycofanie wniosku (załącznik 3)'),
  withdraw: m('Record the withdrawal', 'Zapisz wycofanie'),
  voidTitle: m('Void a request that was recorded by mistake', 'Unieważnienie omyłkowo zapisanego wniosku'),
}

const VERDICTS = [
  { value: 'cancel', label: m('cancel the trades', 'anulować transakcje') },
  { value: 'refuse', label: m('refuse', 'odmówić') },
] as const
type Verdict = (typeof VERDICTS)[number]['value']

const USUAL_EXTENSION = 15 * MINUTE

/** ERR-8 in figures. */
function Changes({ id }: { id: string }): ReactNode {
  const t = useT()
  const namesOf = useMemberNames()
  const [change, setChange] = useState<{ before: Standing; after: Standing }>()
  useEffect(() => void request(cancellingMethod, { id }).then(setChange, toastProblem), [id])
  const price = (value: number | null): string => (value === null ? '—' : t.value({ money: value }))
  const linesOf = ({ last, reference, settlement, volume, positions }: Standing): [string, string][] => [
    [t(TEXT.last), price(last)],
    [t(TEXT.reference), price(reference)],
    [t(TEXT.settlement), price(settlement)],
    [t(TEXT.volume), String(volume)],
    ...positions.map(({ member, contracts }): [string, string] => [
      t(TEXT.position, { member: namesOf([member]) }),
      String(contracts),
    ]),
  ]
  const after = change && linesOf(change.after)
  const rows =
    change &&
    linesOf(change.before).map(([name, before], index) => ({ index, name, before, after: after?.[index]?.[1] }))
  return (
    <div className="error-trades-boxed">
      <DataTable
        label={TEXT.changes}
        columns={[
          { header: TEXT.changes, wrap: true, cell: (row) => row.name },
          { header: TEXT.now, align: 'right', cell: (row) => row.before },
          {
            header: TEXT.after,
            align: 'right',
            cell: (row) => (row.after === row.before ? row.after : <strong>{row.after}</strong>),
          },
        ]}
        rows={rows}
        rowKey={(row) => row.index}
        empty={null}
      />
    </div>
  )
}

/** ERR-7. The verdict is chosen beforehand only where there is no other. */
export function DecideDialog({ id, only }: { id: string; only?: Verdict }): ReactNode {
  const t = useT()
  const form = useForm<{ verdict?: Verdict; reason: string }>({ verdict: only, reason: '' })
  const { verdict, reason } = form.values
  const cancel = verdict === 'cancel'
  return (
    <DecisionDialog
      title={TEXT.title}
      by="board"
      confirm={cancel ? TEXT.cancel : verdict ? TEXT.refuse : TEXT.record}
      danger={cancel}
      command={verdict ? { cmd: 'cancellation.decide', id, cancel, reason: given(reason) } : null}
      consequence={(events) => (
        <>
          <EventList events={events.filter(({ type }) => type === 'case.decided')} />
          {events.some(({ type }) => type === 'trade.cancelled') && <Changes id={id} />}
          <p className="muted">{t(TEXT.tell)}</p>
        </>
      )}
    >
      <RadioField
        label={TEXT.verdict}
        layout="row"
        options={VERDICTS}
        isRequired
        autoFocus
        {...form.field('verdict')}
      />
      <TextField label={TEXT.reason} hint={TEXT.reasonHint} {...form.field('reason')} />
    </DecisionDialog>
  )
}

/** ERR-5 */
export function ExtendDialog({ id, deadline }: { id: string; deadline: Instant }): ReactNode {
  const t = useT()
  const form = useForm<{ until?: string; reason: string }>({
    until: printInstant(Math.ceil(deadline / MINUTE) * MINUTE + USUAL_EXTENSION),
    reason: '',
  })
  const { until, reason } = form.values
  return (
    <DecisionDialog
      title={TEXT.extendTitle}
      by="board"
      confirm={TEXT.extend}
      command={until ? { cmd: 'cancellation.extend', id, until, reason: given(reason) } : null}
    >
      <DateTimeField
        label={TEXT.until}
        hint={t(TEXT.untilHint, { deadline: { time: deadline } })}
        isRequired
        autoFocus
        {...form.field('until')}
      />
      <TextField label={TEXT.reason} hint={TEXT.reasonHint} {...form.field('reason')} />
    </DecisionDialog>
  )
}

/** ERR-3 */
export function WithdrawDialog({ record: { id, applicant } }: { record: CancellationCase }): ReactNode {
  const standIn = useStandInTime()
  const isLive = useIsLive()
  const scan = useScanDraft()
  const form = useForm<{ receivedAt?: string; signedBy: string; isConfirmed: boolean }>({
    signedBy: useSupervisingBroker(applicant).name,
    isConfirmed: false,
  })
  const { receivedAt, signedBy, isConfirmed } = form.values
  const draft: CommandInput = together(
    { cmd: 'cancellation.withdraw', id, receivedAt: receivedAt ?? standIn, signedBy: given(signedBy) },
    isConfirmed && { cmd: 'cancellation.call', id, about: 'withdrawal' },
  )
  return (
    <DecisionDialog
      title={TEXT.withdrawTitle}
      confirm={TEXT.withdraw}
      command={receivedAt || !isLive ? draft : null}
      draft={draft}
      aside={<ScanPicker draft={scan} />}
      onDone={() => void scan.attach({ thing: 'case', id, part: applicant })}
    >
      <PaperTimeField autoFocus {...form.field('receivedAt')} />
      <TextField label={WORDS.signedBy} {...form.field('signedBy')} />
      <CheckboxField label={WORDS.confirmedToo} {...form.field('isConfirmed')} />
      <WhomToCall member={applicant} />
    </DecisionDialog>
  )
}

/** COR-1 */
export function VoidDialog({ id }: { id: string }): ReactNode {
  return (
    <ReasonDialog
      title={TEXT.voidTitle}
      confirm={WORDS.void}
      danger
      reasonLabel={WORDS.slip}
      command={(reason) => ({ cmd: 'cancellation.void', id, reason })}
    />
  )
}
