import { Ellipsis, Gavel, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  Callout,
  capitalised,
  Columns,
  COMMON,
  DataTable,
  DateField,
  Day,
  DecisionDialog,
  EmptyState,
  MenuButton,
  openDialog,
  Panel,
  ReasonDialog,
  SelectField,
  TextField,
  useForm,
  useT,
  useToday,
  useView,
} from '#renderer/kit/index.ts'
import { decidersView, type Deciders } from '#shared/api/decisions.ts'
import {
  DECIDING_AUTHORITIES,
  holdsOn,
  mandatesFor,
  type DecidingAuthority,
  type Mandate,
} from '#shared/records/decisions.ts'
import { DECISION_WORDS, MANDATE_NAMES } from '#shared/text/decisions.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { useIsAdministrator, WORDS } from './venues.ts'

const TEXT = {
  add: m('Add a person…', 'Dodaj osobę…'),
  addTitle: m('A person who may decide', 'Osoba uprawniona do decyzji'),
  addConfirm: m('Add', 'Dodaj'),
  first: m(
    'From the first entry on, a live venue takes such a decision only from a listed person. List all of them.',
    'Od pierwszego wpisu giełda rzeczywista przyjmuje taką decyzję tylko od osoby z listy. Wpisz wszystkie.',
  ),
  name: m('Name', 'Imię i nazwisko'),
  authority: m('Decides as', 'Decyduje jako'),
  from: m('From', 'Od'),
  lastDay: m('Last day', 'Ostatni dzień'),
  lastDayHint: m('Empty means until further notice.', 'Puste pole oznacza: do odwołania.'),
  change: m('Change or end…', 'Zmień lub zakończ…'),
  void: m('Entered in error…', 'To pomyłka…'),
  voidConfirm: m('Void', 'Unieważnij'),
  holds: m('may decide', 'może decydować'),
  over: m('ended', 'okres minął'),
  ahead: m('not yet', 'jeszcze nie'),
  none: m('Nobody is listed', 'Lista jest pusta'),
  noneHint: m(
    'Until the Board’s members and the officers are listed, the chair types any name into a decision.',
    'Dopóki nie ma listy członków Zarządu i upoważnionych pracowników, do decyzji można wpisać dowolne nazwisko.',
  ),
  gap: m(
    'Nobody may decide today as {role}, so no such decision can be recorded.',
    'Nikt nie może dziś decydować jako {role}, więc takiej decyzji nie da się zapisać.',
  ),
  on: m(
    'On. A second person countersigns the Board’s decisions, corrections and amendments afterwards. Nothing waits for it.',
    'Włączona. Decyzje Zarządu, poprawki i zmiany zasad kontrasygnuje później druga osoba. Nic na to nie czeka.',
  ),
  off: m(
    'Off. Switch it on to have a second person check the Board’s decisions, corrections and amendments afterwards.',
    'Wyłączona. Po włączeniu decyzje Zarządu, poprawki i zmiany zasad sprawdza później druga osoba.',
  ),
  switchOn: m('Switch on…', 'Włącz…'),
  switchOff: m('Switch off…', 'Wyłącz…'),
  confirmOn: m('Switch on', 'Włącz'),
  confirmOff: m('Switch off', 'Wyłącz'),
  alone: m(
    'Only one person works this desk, so nobody could countersign.',
    'Przy tym pulpicie pracuje tylko jedna osoba, więc nie będzie komu kontrasygnować.',
  ),
}

interface Typed {
  authority: DecidingAuthority
  name: string
  from?: IsoDate
  lastDay?: IsoDate
}

function MandateDialog({ mandate, all }: { mandate?: Mandate; all: Mandate[] }): ReactNode {
  const t = useT()
  const today = useToday()
  const form = useForm<Typed>({
    authority: mandate?.authority ?? 'board',
    name: mandate?.name ?? '',
    from: mandate?.from ?? today,
    lastDay: mandate?.lastDay ?? undefined,
  })
  const { authority, name, from, lastDay } = form.values
  const terms = name.trim() && from ? { name, from, lastDay } : null
  const fields = (
    <>
      <TextField label={TEXT.name} isRequired autoFocus {...form.field('name')} />
      <SelectField
        label={TEXT.authority}
        hint={mandatesFor(all, authority).length === 0 ? TEXT.first : undefined}
        isDisabled={!!mandate}
        options={DECIDING_AUTHORITIES.map((value) => ({ value, label: MANDATE_NAMES[value] }))}
        {...form.field('authority')}
      />
      <Columns>
        <DateField label={TEXT.from} isRequired {...form.field('from')} />
        <DateField label={TEXT.lastDay} hint={TEXT.lastDayHint} {...form.field('lastDay')} />
      </Columns>
    </>
  )
  return mandate ? (
    <ReasonDialog
      title={t(TEXT.addTitle)}
      confirm={COMMON.save}
      reasonLast
      command={(reason) => terms && { cmd: 'mandate.change', mandate: mandate.number, ...terms, reason }}
    >
      {fields}
    </ReasonDialog>
  ) : (
    <DecisionDialog
      title={TEXT.addTitle}
      confirm={TEXT.addConfirm}
      command={terms && { cmd: 'mandate.add', authority, ...terms }}
    >
      {fields}
    </DecisionDialog>
  )
}

function MandateMenu({ mandate, all }: { mandate: Mandate; all: Mandate[] }): ReactNode {
  const voiding = (
    <ReasonDialog
      title={mandate.name}
      confirm={TEXT.voidConfirm}
      command={(reason) => ({ cmd: 'mandate.void', mandate: mandate.number, reason })}
    />
  )
  const actions = [
    { label: TEXT.change, onAction: () => openDialog(<MandateDialog mandate={mandate} all={all} />) },
    { label: TEXT.void, onAction: () => openDialog(voiding) },
  ]
  return <MenuButton small iconOnly variant="quiet" icon={Ellipsis} label={COMMON.actions} actions={actions} />
}

function Countersigning({ isCountersigning, signatories }: Deciders): ReactNode {
  const t = useT()
  const isAdministrator = useIsAdministrator()
  const active = !isCountersigning
  const dialog = (
    <DecisionDialog
      title={DECISION_WORDS.countersignature}
      confirm={active ? TEXT.confirmOn : TEXT.confirmOff}
      command={{ cmd: 'countersigning.set', active }}
      warnings={[active && signatories === 1 && t(TEXT.alone)]}
    />
  )
  return (
    <Panel
      title={DECISION_WORDS.countersignature}
      actions={
        isAdministrator && (
          <Button small label={active ? TEXT.switchOn : TEXT.switchOff} onPress={() => openDialog(dialog)} />
        )
      }
    >
      <p>{t(isCountersigning ? TEXT.on : TEXT.off)}</p>
    </Panel>
  )
}

/** LIVE-6 */
export function Mandates(): ReactNode {
  const t = useT()
  const today = useToday()
  const isAdministrator = useIsAdministrator()
  const deciders = useView(decidersView, {})
  const all = deciders?.mandates ?? []
  const lists = DECIDING_AUTHORITIES.map((authority) => ({ authority, listed: mandatesFor(all, authority) }))
  const gaps = lists.filter(({ listed }) => listed.length > 0 && !listed.some((one) => holdsOn(one, today)))
  const standing = (mandate: Mandate): ReactNode =>
    holdsOn(mandate, today) ? (
      <Badge tone="success" label={TEXT.holds} />
    ) : (
      <Badge tone="neutral" label={mandate.from > today ? TEXT.ahead : TEXT.over} />
    )
  return (
    <>
      {gaps.map(({ authority }) => (
        <Callout key={authority} tone="warning" title={t(TEXT.gap, { role: t(MANDATE_NAMES[authority]) })} />
      ))}
      <Panel
        title={WORDS.mandates}
        actions={
          isAdministrator && (
            <Button small icon={Plus} label={TEXT.add} onPress={() => openDialog(<MandateDialog all={all} />)} />
          )
        }
        flush
      >
        <DataTable
          label={WORDS.mandates}
          columns={[
            { header: TEXT.name, wrap: true, cell: ({ name }) => name },
            { header: TEXT.authority, cell: ({ authority }) => capitalised(t(MANDATE_NAMES[authority])) },
            { header: TEXT.from, cell: ({ from }) => <Day date={from} /> },
            { header: TEXT.lastDay, cell: ({ lastDay }) => lastDay && <Day date={lastDay} /> },
            { header: COMMON.status, cell: standing },
            {
              header: COMMON.actions,
              hideHeader: true,
              align: 'right',
              cell: (mandate) => isAdministrator && <MandateMenu mandate={mandate} all={all} />,
            },
          ]}
          rows={deciders && lists.flatMap(({ listed }) => listed)}
          rowKey={({ number }) => number}
          empty={<EmptyState icon={Gavel} title={TEXT.none} hint={TEXT.noneHint} />}
        />
      </Panel>
      {deciders && <Countersigning {...deciders} />}
    </>
  )
}
