import { Ellipsis, Landmark } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  COMMON,
  DataTable,
  EmptyState,
  INSTRUMENT_COLUMN,
  MemberName,
  MenuButton,
  navigate,
  Panel,
  routeTo,
  TableQuantity,
  Time,
  useInstrumentQuantityColumn,
  useScaleOf,
  useT,
  useView,
  type Column,
} from '#renderer/kit/index.ts'
import { accountHistoryView, accountsView, type Account } from '#shared/api/registry.ts'
import type { AccountEntry } from '#shared/records/registry.ts'
import { m, type Message } from '#shared/text/message.ts'
import { NothingFound, TwoLines } from '../casework/index.ts'
import { openRights } from './rights-dialog.tsx'
import { useRowFilter } from './use-row-filter.ts'
import { useYear } from './year-stepper.tsx'

const TEXT = {
  held: m('Held', 'Stan konta'),
  blocked: m('Blocked', 'Zablokowane'),
  offered: m('In orders', 'W zleceniach'),
  traded: m('To be settled', 'Do rozliczenia'),
  free: m('Free', 'Wolne'),
  block: m('Block for redemption…', 'Zablokuj do umorzenia…'),
  unblock: m('Unblock…', 'Odblokuj…'),
  redeem: m('Redeem…', 'Umórz…'),
  none: m('No rights are held', 'Brak praw na kontach'),
  noneHint: m(
    'Rights come from a certificate, a purchase, or the clearing house’s figures.',
    'Prawa pochodzą ze świadectwa, z zakupu albo z danych Izby Rozliczeniowej.',
  ),
  history: m('History', 'Historia'),
  when: m('When', 'Kiedy'),
  what: m('Entry', 'Zapis'),
  noEntries: m('No entries in this year', 'Brak zapisów w tym roku'),
}

const ENTRIES: Record<AccountEntry['kind'], Message> = {
  certificate: m('Certificate entered', 'Wpis świadectwa'),
  'certificate-voided': m('Certificate’s entry voided', 'Unieważnienie wpisu świadectwa'),
  blocked: m('Blocked', 'Blokada'),
  unblocked: m('Unblocked', 'Zdjęcie blokady'),
  redeemed: m('Redeemed', 'Umorzenie'),
  figure: m('Clearing house’s figure', 'Stan według Izby'),
  'hand-over': m('Trades settled', 'Rozliczenie transakcji'),
}

/** A sortable column in which nothing is a dash. */
function useFigureColumn<Row extends { instrument: string }>(): (
  header: Message,
  of: (row: Row) => number,
  signed?: boolean,
) => Column<Row> {
  const quantityColumn = useInstrumentQuantityColumn<Row>()
  return (header, of, signed) => quantityColumn(header, (row) => of(row) || null, { signed, sortable: true })
}

function AccountMenu({ account }: { account: Account }): ReactNode {
  const actions = [
    { label: TEXT.block, isDisabled: account.free <= 0, onAction: () => openRights('block', account) },
    { label: TEXT.unblock, isDisabled: account.blocked === 0, onAction: () => openRights('unblock', account) },
    { label: TEXT.redeem, isDisabled: account.blocked === 0, onAction: () => openRights('redeem', account) },
  ]
  return <MenuButton small iconOnly variant="quiet" icon={Ellipsis} writes label={COMMON.actions} actions={actions} />
}

/** One member's accounts, or everybody's, each leading to its member's. */
export function Accounts({ member, sought = '' }: { member?: string; sought?: string }): ReactNode {
  const accounts = useView(accountsView, { member })
  const figure = useFigureColumn<Account>()
  const finds = useRowFilter(sought)
  const isAll = member === undefined
  return (
    <Panel flush grow={isAll}>
      <DataTable<Account>
        label={COMMON.accounts}
        virtual={isAll}
        columns={[
          isAll
            ? {
                header: COMMON.member,
                cell: (row) => <TwoLines first={<MemberName id={row.member} />} second={row.instrument} />,
              }
            : INSTRUMENT_COLUMN,
          figure(TEXT.held, ({ held }) => held),
          figure(TEXT.blocked, ({ blocked }) => blocked),
          figure(TEXT.offered, ({ offered }) => offered),
          figure(TEXT.traded, ({ traded }) => traded, true),
          figure(TEXT.free, ({ free }) => free),
          {
            header: COMMON.actions,
            hideHeader: true,
            align: 'right',
            cell: (account) => <AccountMenu account={account} />,
          },
        ]}
        rows={accounts?.filter((row) => finds(row.member, row.instrument))}
        rowKey={(row) => JSON.stringify([row.member, row.instrument])}
        onSelect={isAll ? (row) => navigate(routeTo(['registry', row.member])) : undefined}
        empty={
          sought ? (
            <NothingFound sought={sought} />
          ) : (
            <EmptyState icon={Landmark} title={TEXT.none} hint={TEXT.noneHint} />
          )
        }
      />
    </Panel>
  )
}

export function MemberAccount({ member }: { member: string }): ReactNode {
  const t = useT()
  const figure = useFigureColumn<AccountEntry>()
  const scaleOf = useScaleOf()
  const [year, stepper] = useYear()
  return (
    <>
      <Accounts member={member} />
      <Panel title={TEXT.history} actions={stepper} flush>
        <DataTable<AccountEntry>
          label={TEXT.history}
          virtual
          maxHeight={420}
          columns={[
            { header: TEXT.when, cell: ({ at }) => <Time at={at} date /> },
            {
              header: TEXT.what,
              cell: ({ kind, ref }) => (
                <TwoLines first={t(ENTRIES[kind])} second={ref && <span className="truncate">{ref}</span>} />
              ),
            },
            { header: COMMON.instrument, cell: ({ instrument }) => instrument, sortBy: ({ instrument }) => instrument },
            {
              header: COMMON.quantity,
              align: 'right',
              // Blocking rights leaves the holding as it is, so a sign would mislead.
              cell: ({ kind, instrument, quantity }) =>
                kind === 'blocked' || kind === 'unblocked' ? (
                  <TableQuantity value={Math.abs(quantity) || null} {...scaleOf(instrument)} />
                ) : (
                  <TableQuantity value={quantity || null} {...scaleOf(instrument)} signed />
                ),
            },
            figure(TEXT.held, ({ held }) => held),
            figure(TEXT.blocked, ({ blocked }) => blocked),
          ]}
          rows={useView(accountHistoryView, { member, year })}
          rowKey={({ number }) => number}
          empty={<EmptyState title={TEXT.noEntries} />}
        />
      </Panel>
    </>
  )
}
