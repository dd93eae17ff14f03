import { Ban, CalendarClock, CalendarX, SquareX, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  CheckboxField,
  CheckboxGroupField,
  Columns,
  DateField,
  DecisionDialog,
  IntegerField,
  isScopeEmpty,
  openDialog,
  QuantityField,
  ReasonDialog,
  ScopeField,
  TimeField,
  useForm,
  useListedInstruments,
  useMarketOf,
  useToday,
  useView,
  type Scope,
} from '#renderer/kit/index.ts'
import { powersView } from '#shared/api/suspensions.ts'
import { m, type Message } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import type { IsoDate } from '#shared/time.ts'
import type { Validity } from '#shared/vocabulary.ts'
import { useUsualScope } from './suspend-dialog.tsx'
import { LABELS } from './words.ts'

const TEXT = {
  moveTitle: m('New hours for a session', 'Zmiana godzin sesji'),
  move: m('Change the hours', 'Zmień godziny'),
  endTitle: m('End today’s session', 'Zakończenie dzisiejszej sesji'),
  end: m('End the session now', 'Zakończ sesję teraz'),
  cancelTitle: m('Cancel a session', 'Odwołanie sesji'),
  cancel: m('Cancel the session', 'Odwołaj sesję'),
  restrictTitle: m('Restrict trading', 'Ograniczenie obrotu'),
  restrict: m('Restrict trading', 'Ogranicz obrót'),
  unrestrictTitle: m('Lift a restriction', 'Zniesienie ograniczenia'),
  unrestrict: m('Lift the restriction', 'Znieś ograniczenie'),
  date: m('Date of the session', 'Data sesji'),
  fixing: m('New time of the fixing', 'Nowa godzina kursu jednolitego'),
  opening: m('New opening', 'Nowa godzina otwarcia'),
  close: m('New close', 'Nowa godzina zamknięcia'),
  unchanged: m('Empty: it stays as it is.', 'Puste pole: bez zmian.'),
  maxQuantity: m('Largest order', 'Największe zlecenie'),
  inRights: m('In rights: 1 000 make 1 MWh or 1 toe.', 'W prawach: 1 000 to 1 MWh albo 1 toe.'),
  someValidities: m('Allow only some validities', 'Dopuść tylko niektóre rodzaje ważności'),
  validities: m('Validities still allowed', 'Nadal dozwolone rodzaje ważności'),
  recorded: m('The Board’s decision is recorded.', 'Zapisano decyzję Zarządu.'),
}

const BY_THE_BOARD = { by: 'board', done: TEXT.recorded } as const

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

function RestrictDialog(): ReactNode {
  const form = useForm<{ scope: Scope; maxQuantity?: number; limitsValidities: boolean; validities: Validity[] }>({
    scope: useUsualScope(),
    limitsValidities: false,
    validities: [],
  })
  const { scope, maxQuantity, limitsValidities } = form.values
  const market = useMarketOf(scope) ?? 'RPM'
  const offered = useView(powersView, {})?.markets[market].validities ?? []
  const validities = limitsValidities
    ? form.values.validities.filter((validity) => offered.includes(validity))
    : undefined
  const covered = useListedInstruments(market).filter(({ code }) => scope.instruments?.includes(code) ?? true)
  const units = [...new Set(covered.map(({ unit }) => unit))]
  const isComplete = !isScopeEmpty(scope) && (validities ? validities.length > 0 : maxQuantity !== undefined)
  const cap = { label: TEXT.maxQuantity, isRequired: !limitsValidities, ...form.field('maxQuantity') }
  return (
    <ReasonDialog
      {...BY_THE_BOARD}
      title={TEXT.restrictTitle}
      confirm={TEXT.restrict}
      command={(reason) => (isComplete ? { cmd: 'trading.restrict', ...scope, maxQuantity, validities, reason } : null)}
    >
      <ScopeField label={LABELS.scope} {...form.field('scope')} />
      {units.length > 1 ? <IntegerField {...cap} hint={TEXT.inRights} /> : <QuantityField {...cap} unit={units[0]} />}
      <CheckboxField label={TEXT.someValidities} {...form.field('limitsValidities')} />
      {limitsValidities && (
        <CheckboxGroupField
          label={TEXT.validities}
          layout="row"
          isRequired
          options={offered.map((value) => ({ value, label: TERMS[`validity.${value}`] }))}
          {...form.field('validities')}
        />
      )}
    </ReasonDialog>
  )
}

export function UnrestrictDialog({ instruments }: { instruments: string[] }): ReactNode {
  const form = useForm<{ scope: Scope }>({ scope: { instruments } })
  const { scope } = form.values
  return (
    <DecisionDialog
      {...BY_THE_BOARD}
      title={TEXT.unrestrictTitle}
      confirm={TEXT.unrestrict}
      command={isScopeEmpty(scope) ? null : { cmd: 'trading.unrestrict', ...scope }}
    >
      <ScopeField label={LABELS.scope} {...form.field('scope')} />
    </DecisionDialog>
  )
}

export const openMoveSession = (preset?: Preset): void => openDialog(<MoveDialog {...preset} />)
export const openCancelSession = (preset?: Preset): void => openDialog(<CancelDialog {...preset} />)

interface BoardDecision {
  title: Message
  keywords: Message
  icon: LucideIcon
  open: (preset?: Preset) => void
}

/** What the Board may do to a session short of suspending it (HALT-6, HALT-7). */
export const BOARD_DECISIONS: readonly BoardDecision[] = [
  {
    title: m('Change a session’s hours…', 'Zmień godziny sesji…'),
    keywords: m('move delay extend shorten', 'przesuń opóźnij przedłuż skróć'),
    icon: CalendarClock,
    open: openMoveSession,
  },
  {
    title: m('End today’s session…', 'Zakończ dzisiejszą sesję…'),
    keywords: m('close early', 'zamknij wcześniej'),
    icon: SquareX,
    open: () => openDialog(<EndDialog />),
  },
  {
    title: m('Cancel a session…', 'Odwołaj sesję…'),
    keywords: m('call off', 'anuluj'),
    icon: CalendarX,
    open: openCancelSession,
  },
  {
    title: m('Restrict trading…', 'Ogranicz obrót…'),
    keywords: m('cap limit', 'ograniczenie'),
    icon: Ban,
    open: () => openDialog(<RestrictDialog />),
  },
]
