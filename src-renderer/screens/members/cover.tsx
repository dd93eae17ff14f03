import { Layers, Pencil } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  DataTable,
  EmptyState,
  Facts,
  INSTRUMENT_COLUMN,
  Money,
  openDialog,
  Panel,
  RuleLink,
  useInstrumentQuantityColumn,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { memberCoverView, type RightsCover } from '#shared/api/members.ts'
import { m } from '#shared/text/message.ts'
import { HoldingDialog, LimitDialog } from './figure-dialogs.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  money: m('Money', 'Środki'),
  available: m(
    'Available is the limit, less buy orders in the book and purchases, plus sales not yet handed over.',
    'Dostępne środki to limit pomniejszony o zlecenia kupna w tabeli zleceń i zakupy, a powiększony o sprzedaż jeszcze nieprzekazaną do rozliczenia.',
  ),
  rights: m('Rights', 'Prawa majątkowe'),
  change: m('New figure…', 'Nowy stan…'),
  changeIn: m('New figure for {instrument}', 'Nowy stan {instrument}'),
  none: m('No RPM instrument is listed', 'Na RPM nie ma instrumentów'),
  noneHint: m(
    'List one under Markets, then enter its holdings here.',
    'Wprowadź instrument w Rynkach, a potem wpisz tu stany posiadania.',
  ),
}

const FIGURES = [
  ['holding', WORDS.holding],
  ['traded', m('+ Uncleared trades', '+ Saldo transakcji')],
  ['tied', m('− Offered, blocked', '− Zlecenia, blokady')],
  ['free', m('= Free', '= Wolne')],
] as const

export function Cover({ member }: { member: string }): ReactNode {
  const t = useT()
  const quantityColumn = useInstrumentQuantityColumn<RightsCover>()
  const cover = useView(memberCoverView, { member })
  return (
    <>
      <Panel
        title={TEXT.money}
        actions={
          <Button small writes label={WORDS.setLimit} onPress={() => openDialog(<LimitDialog member={member} />)} />
        }
      >
        <Facts
          layout="strip"
          facts={[
            { label: WORDS.limit, value: <Money value={cover?.limit} /> },
            { label: WORDS.available, value: <Money value={cover?.available} /> },
          ]}
        />
        <small className="muted">
          {t(TEXT.available)} <RuleLink rule="COV-2" />
        </small>
      </Panel>
      <Panel title={TEXT.rights} flush grow>
        <DataTable
          label={TEXT.rights}
          columns={[
            INSTRUMENT_COLUMN,
            ...FIGURES.map(([figure, header]) => quantityColumn(header, (row) => row[figure])),
            {
              header: TEXT.change,
              hideHeader: true,
              align: 'right',
              cell: ({ instrument }) => (
                <Button
                  small
                  iconOnly
                  icon={Pencil}
                  writes
                  label={t(TEXT.changeIn, { instrument })}
                  onPress={() => openDialog(<HoldingDialog member={member} instrument={instrument} />)}
                />
              ),
            },
          ]}
          rows={cover?.rights}
          rowKey={({ instrument }) => instrument}
          empty={<EmptyState icon={Layers} title={TEXT.none} hint={TEXT.noneHint} />}
        />
      </Panel>
    </>
  )
}
