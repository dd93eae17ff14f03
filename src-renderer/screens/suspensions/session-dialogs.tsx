import type { ReactNode } from 'react'
import {
  Columns,
  DateField,
  isScopeEmpty,
  openDialog,
  ReasonDialog,
  ScopeField,
  TimeField,
  useForm,
  useMarketOf,
  useToday,
  type Scope,
} from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { useUsualScope } from './scope.ts'
import { BY_THE_BOARD, LABELS } from './words.ts'

const TEXT = {
  moveTitle: m('New hours for a session', 'Zmiana godzin sesji'),
  move: m('Change the hours', 'Zmień godziny'),
  endTitle: m('End today’s session', 'Zakończenie dzisiejszej sesji'),
  end: m('End the session now', 'Zakończ sesję teraz'),
  cancelTitle: m('Cancel a session', 'Odwołanie sesji'),
  cancel: m('Cancel the session', 'Odwołaj sesję'),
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
  const { scope, date, start, end } = form.values
  const isRpm = useMarketOf(scope) !== 'RIF'
  return (
    <ReasonDialog
      {...BY_THE_BOARD}
      title={TEXT.moveTitle}
      confirm={TEXT.move}
      command={(reason) =>
        date && (start || end) && !isScopeEmpty(scope)
          ? { cmd: 'session.reschedule', ...scope, date, start, end, reason }
          : null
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
    </ReasonDialog>
  )
}

function EndDialog(): ReactNode {
  const form = useForm({ scope: useUsualScope() })
  const { scope } = form.values
  return (
    <ReasonDialog
      {...BY_THE_BOARD}
      title={TEXT.endTitle}
      confirm={TEXT.end}
      danger
      movesWithMarket
      command={(reason) => (isScopeEmpty(scope) ? null : { cmd: 'session.end', ...scope, reason })}
    >
      <ScopeField label={LABELS.scope} {...form.field('scope')} />
    </ReasonDialog>
  )
}

function CancelDialog(preset: Preset): ReactNode {
  const today = useToday()
  const usualScope = useUsualScope()
  const form = useForm<{ scope: Scope; date?: IsoDate }>({
    scope: preset.scope ?? usualScope,
    date: preset.date ?? today,
  })
  const { scope, date } = form.values
  return (
    <ReasonDialog
      {...BY_THE_BOARD}
      title={TEXT.cancelTitle}
      confirm={TEXT.cancel}
      danger
      movesWithMarket
      command={(reason) => (date && !isScopeEmpty(scope) ? { cmd: 'session.cancel', ...scope, date, reason } : null)}
    >
      <ScopeField label={LABELS.scope} {...form.field('scope')} />
      <DateField label={TEXT.date} isRequired {...form.field('date')} />
    </ReasonDialog>
  )
}

export const openMoveSession = (preset?: Preset): void => openDialog(<MoveDialog {...preset} />)
export const openEndSession = (): void => openDialog(<EndDialog />)
export const openCancelSession = (preset?: Preset): void => openDialog(<CancelDialog {...preset} />)
