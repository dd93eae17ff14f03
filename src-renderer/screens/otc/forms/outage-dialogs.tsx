import { useState, type ReactNode } from 'react'
import {
  DateTimeField,
  DecisionDialog,
  openDialog,
  ReasonDialog,
  useForm,
  useT,
  useToday,
} from '#renderer/kit/index.ts'
import type { Outage, OutageTimes } from '#shared/records/otc.ts'
import { formatTime } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { dateOf, printInstant, type Instant, type IsoDate } from '#shared/time.ts'
import { CorrectionDialog, VoidingDialog } from '../../casework/index.ts'

const TEXT = {
  declare: m('Declare an outage', 'Ogłoś awarię'),
  confirmDeclare: m('Declare the outage', 'Ogłoś awarię'),
  what: m('What has failed', 'Co uległo awarii'),
  since: m('It began at', 'Początek'),
  sinceHint: m(
    'Forms count from then. Empty means now.',
    'Od tej chwili liczą się formularze. Puste pole oznacza teraz.',
  ),
  until: m('It ended at', 'Koniec'),
  stillRuns: m('Leave it empty while it lasts.', 'Zostaw puste, dopóki trwa.'),
  end: m('Record the end of the outage', 'Zapisz koniec awarii'),
  confirmEnd: m('End the outage', 'Zakończ awarię'),
  endHint: m(
    'Forms received later do not count. Empty means now.',
    'Późniejsze formularze się nie liczą. Puste pole oznacza teraz.',
  ),
  correct: m('Correct the times of outage {number}', 'Popraw czas awarii nr {number}'),
  void: m('Void outage {number}', 'Unieważnij awarię nr {number}'),
  confirmVoid: m('Void the outage', 'Unieważnij awarię'),
}

interface Times {
  since?: string
  until?: string
}

const asTyped = (at: Instant | null | undefined): string | undefined =>
  at ? `${dateOf(at)}T${formatTime(at)}` : undefined

/** FAX-2; `gap` is a break in the service, with its true times (LIVE-3). */
function DeclareDialog({ date, gap }: { date?: IsoDate; gap?: OutageTimes }): ReactNode {
  const today = useToday()
  const form = useForm<Times>({ since: asTyped(gap?.since), until: asTyped(gap?.until) })
  const isEarlier = (date ?? today) < today
  return (
    <ReasonDialog
      title={TEXT.declare}
      size="medium"
      confirm={TEXT.confirmDeclare}
      reasonLabel={TEXT.what}
      command={(reason) => (isEarlier && !form.values.since ? null : { cmd: 'outage.start', reason, ...form.values })}
    >
      <DateTimeField
        label={TEXT.since}
        hint={isEarlier ? undefined : TEXT.sinceHint}
        isRequired={isEarlier}
        {...form.field('since')}
      />
      <DateTimeField label={TEXT.until} hint={TEXT.stillRuns} {...form.field('until')} />
    </ReasonDialog>
  )
}

function EndDialog(): ReactNode {
  const [until, setUntil] = useState<string>()
  return (
    <DecisionDialog title={TEXT.end} size="medium" confirm={TEXT.confirmEnd} command={{ cmd: 'outage.end', until }}>
      <DateTimeField label={TEXT.until} hint={TEXT.endHint} autoFocus value={until} onChange={setUntil} />
    </DecisionDialog>
  )
}

function CorrectDialog({ outage }: { outage: Outage }): ReactNode {
  const before = { since: asTyped(outage.since), until: asTyped(outage.until) }
  const form = useForm<Times>(before)
  // A field shows no milliseconds, so one that was left alone must not be sent.
  const changed = (name: keyof Times): string | undefined =>
    form.values[name] === before[name] ? undefined : form.values[name]
  const [since, until] = [changed('since'), changed('until')]
  return (
    <CorrectionDialog
      title={useT()(TEXT.correct, { number: String(outage.number) })}
      size="medium"
      command={(reason) => ({
        cmd: 'outage.correct',
        outage: outage.number,
        since: since ?? (until ? undefined : printInstant(outage.since)),
        until,
        reason,
      })}
    >
      <DateTimeField label={TEXT.since} isRequired autoFocus {...form.field('since')} />
      <DateTimeField label={TEXT.until} isRequired={outage.until !== null} {...form.field('until')} />
    </CorrectionDialog>
  )
}

function VoidDialog({ outage: { number } }: { outage: Outage }): ReactNode {
  return (
    <VoidingDialog
      title={useT()(TEXT.void, { number: String(number) })}
      confirm={TEXT.confirmVoid}
      command={(reason) => ({ cmd: 'outage.void', outage: number, reason })}
    />
  )
}

export const openDeclare = (date?: IsoDate, gap?: OutageTimes): void =>
  openDialog(<DeclareDialog date={date} gap={gap} />, 'outage')
export const openEndOutage = (): void => openDialog(<EndDialog />, 'outage')
export const openCorrectOutage = (outage: Outage): void => openDialog(<CorrectDialog outage={outage} />)
export const openVoidOutage = (outage: Outage): void => openDialog(<VoidDialog outage={outage} />)
