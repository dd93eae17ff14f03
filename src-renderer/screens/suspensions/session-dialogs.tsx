import type { ReactNode } from 'react'
import {
  Columns,
  DateField,
  openDialog,
  ReasonDialog,
  ScopeField,
  TimeField,
  useForm,
  useMarketOf,
  useToday,
  useView,
  type Scope,
} from '#renderer/kit/index.ts'
import { sessionsView } from '#shared/api/suspensions.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { dateWarning, hoursWarnings } from './warnings.ts'
import { useApplicableScope } from './applicable-scope.tsx'
import { useUsualScope } from './scope.ts'
import { BY_THE_BOARD, LABELS } from './words.ts'

const TEXT = {
  moveTitle: m('New hours for a session', 'Zmiana godzin sesji'),
  move: m('Change the hours', 'Zmień godziny'),
  endTitle: m('End today’s session', 'Zakończenie dzisiejszej sesji'),
  end: m('End the session now', 'Zakończ sesję teraz'),
  cancelTitle: m('Cancel a session', 'Odwołanie sesji'),
  cancel: m('Cancel the session', 'Odwołaj sesję'),
  restoreTitle: m('Restore a cancelled session', 'Przywrócenie odwołanej sesji'),
  restore: m('Restore the session', 'Przywróć sesję'),
  date: m('Date of the session', 'Data sesji'),
  fixing: m('New time of the fixing', 'Nowa godzina kursu jednolitego'),
  opening: m('New opening', 'Nowa godzina otwarcia'),
  close: m('New close', 'Nowa godzina zamknięcia'),
  unchanged: m('Empty: it stays as it is.', 'Puste pole: bez zmian.'),
}

interface Preset {
  date?: IsoDate
  scope?: Scope
}

function MoveDialog(preset: Preset): ReactNode {
  const today = useToday()
  const usualScope = useUsualScope()
  const form = useForm<{ scope: Scope; date?: IsoDate; start?: string; end?: string }>({
    scope: preset.scope ?? usualScope,
    date: preset.date ?? today,
  })
  const { date, start, end } = form.values
  const isRpm = useMarketOf(form.values.scope) !== 'RIF'
  const { scope, note } = useApplicableScope(form.values.scope, date, start ? ['ahead'] : ['ahead', 'running'])
  const sessions = useView(sessionsView, date ? { date } : null)
  return (
    <ReasonDialog
      {...BY_THE_BOARD}
      title={TEXT.moveTitle}
      confirm={TEXT.move}
      warnings={(events) => [
        dateWarning(today, date),
        ...hoursWarnings(events, (code) => sessions?.find(({ instrument }) => instrument === code)?.hours),
      ]}
      command={(reason) =>
        date && (start || end) && scope ? { cmd: 'session.reschedule', ...scope, date, start, end, reason } : null
      }
    >
      <ScopeField label={LABELS.scope} {...form.field('scope')} />
      <DateField label={TEXT.date} isRequired {...form.field('date')} />
      <Columns>
        <TimeField
          label={isRpm ? TEXT.fixing : TEXT.opening}
          hint={TEXT.unchanged}
          isRequired={!end}
          {...form.field('start')}
        />
        <TimeField label={TEXT.close} hint={TEXT.unchanged} {...form.field('end')} />
      </Columns>
      {note}
    </ReasonDialog>
  )
}

function EndDialog(): ReactNode {
  const form = useForm({ scope: useUsualScope() })
  const { scope, note } = useApplicableScope(form.values.scope, useToday(), ['ahead', 'running'])
  return (
    <ReasonDialog
      {...BY_THE_BOARD}
      title={TEXT.endTitle}
      confirm={TEXT.end}
      danger
      movesWithMarket
      command={(reason) => scope && { cmd: 'session.end', ...scope, reason }}
    >
      <ScopeField label={LABELS.scope} {...form.field('scope')} />
      {note}
    </ReasonDialog>
  )
}

/** Cancels a date's session, or with `restores` takes that back. */
function CancelDialog({ restores, ...preset }: Preset & { restores?: boolean }): ReactNode {
  const today = useToday()
  const usualScope = useUsualScope()
  const date = preset.date ?? today
  const form = useForm<{ scope: Scope; date?: IsoDate }>({
    scope: preset.scope ?? usualScope,
    date: restores && date <= today ? undefined : date,
  })
  const chosen = form.values.date
  const { scope, note } = useApplicableScope(form.values.scope, chosen, [restores ? 'cancelled' : 'ahead'])
  const cmd = restores ? 'session.restore' : 'session.cancel'
  return (
    <ReasonDialog
      {...BY_THE_BOARD}
      title={restores ? TEXT.restoreTitle : TEXT.cancelTitle}
      confirm={restores ? TEXT.restore : TEXT.cancel}
      danger={!restores}
      isAboutCancelling
      movesWithMarket={!restores}
      warnings={[!restores && dateWarning(today, chosen)]}
      command={(reason) => (chosen && scope ? { cmd, ...scope, date: chosen, reason } : null)}
    >
      <ScopeField label={LABELS.scope} {...form.field('scope')} />
      <DateField label={TEXT.date} isRequired {...form.field('date')} />
      {note}
    </ReasonDialog>
  )
}

export const openMoveSession = (preset?: Preset): void => openDialog(<MoveDialog {...preset} />)
export const openEndSession = (): void => openDialog(<EndDialog />)
export const openCancelSession = (preset?: Preset): void => openDialog(<CancelDialog {...preset} />)
export const openRestoreSession = (preset?: Preset): void => openDialog(<CancelDialog {...preset} restores />)
