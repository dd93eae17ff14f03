import { Ban, Building2, FileUp, Plus } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Badge,
  Button,
  COMMON,
  DataTable,
  EmptyState,
  MenuButton,
  Money,
  navigate,
  NOTHING,
  openDialog,
  Page,
  Panel,
  routeTo,
  SearchField,
  useMembers,
  useView,
} from '#renderer/kit/index.ts'
import { moneyCoverView } from '#shared/api/members.ts'
import type { Member } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import { searchFor } from '#shared/text/search.ts'
import { NothingFound } from '../casework/index.ts'
import { openImport } from '../import/index.ts'
import { ConfirmFiguresDialog, HoldingDialog, LimitDialog } from './figure-dialogs.tsx'
import { AddMemberDialog } from './member-dialogs.tsx'
import { WORDS } from './words.ts'
import { ApplicationsLink } from '../membership/index.ts'

const TEXT = {
  all: m('All members', 'Wszyscy członkowie'),
  search: m('Name or code', 'Nazwa lub kod'),
  figures: m('Clearing figures', 'Dane z Izby'),
  importLimits: m('Limits from a file…', 'Limity z pliku…'),
  importHoldings: m('Holdings from a file…', 'Stany posiadania z pliku…'),
  lists: m('Other lists', 'Inne listy'),
  importBrokers: m('Brokers from a file…', 'Maklerzy z pliku…'),
  importAccounts: m('Accounts from a file…', 'Konta z pliku…'),
  importMembers: m('Import members…', 'Importuj członków…'),
  none: m('No members yet', 'Nie ma jeszcze członków'),
  noneHint: m('Add them one by one, or import a list.', 'Dodaj ich pojedynczo albo zaimportuj listę.'),
}

export function MemberList(): ReactNode {
  const [query, setQuery] = useState('')
  const members = useMembers()
  const covers = new Map(useView(moneyCoverView, {})?.map((cover) => [cover.member, cover]))
  const matches = searchFor(query)
  const money = (member: Member, figure: 'limit' | 'available'): string | undefined =>
    member.markets.includes('RPM') ? covers.get(member.id)?.[figure] : undefined
  const actions = (
    <>
      <ApplicationsLink />
      <MenuButton
        writes
        label={TEXT.figures}
        actions={[
          { label: TEXT.importLimits, onAction: () => openImport({ kind: 'limits' }) },
          { label: TEXT.importHoldings, onAction: () => openImport({ kind: 'holdings' }) },
          { label: WORDS.setLimit, onAction: () => openDialog(<LimitDialog />) },
          { label: WORDS.setHolding, onAction: () => openDialog(<HoldingDialog />) },
          { label: WORDS.confirmFigures, onAction: () => openDialog(<ConfirmFiguresDialog />) },
        ]}
      />
      <MenuButton
        writes
        label={TEXT.lists}
        actions={[
          { label: TEXT.importBrokers, onAction: () => openImport({ kind: 'brokers' }) },
          { label: TEXT.importAccounts, onAction: () => openImport({ kind: 'accounts' }) },
        ]}
      />
      <Button writes icon={FileUp} label={TEXT.importMembers} onPress={() => openImport({ kind: 'members' })} />
      <Button variant="primary" icon={Plus} writes label={WORDS.add} onPress={() => openDialog(<AddMemberDialog />)} />
    </>
  )
  return (
    <Page title={COMMON.members} actions={actions} fill>
      <Panel
        flush
        grow
        title={TEXT.all}
        actions={<SearchField label={TEXT.search} value={query} onChange={setQuery} />}
      >
        <DataTable
          label={COMMON.members}
          virtual
          columns={[
            { header: WORDS.code, sortBy: ({ id }) => id, cell: ({ id }) => <span className="truncate">{id}</span> },
            {
              header: WORDS.name,
              wrap: true,
              sortBy: ({ name }) => name,
              cell: ({ name, blocked }) => (
                <>
                  {name} {blocked && <Badge tone="danger" icon={Ban} label={WORDS.blocked} />}
                </>
              ),
            },
            { header: WORDS.markets, cell: ({ markets }) => markets.join(', ') || NOTHING },
            { header: WORDS.phone, cell: ({ phone }) => (phone ? <span className="truncate">{phone}</span> : NOTHING) },
            ...(['limit', 'available'] as const).map((figure) => ({
              header: WORDS[figure],
              align: 'right' as const,
              sortBy: (member: Member) => Number(money(member, figure) ?? 0),
              cell: (member: Member) => <Money value={money(member, figure)} />,
            })),
          ]}
          rows={members.filter(({ id, name, rspCode, otcCode }) => matches([id, name, rspCode, otcCode].join(' ')))}
          rowKey={({ id }) => id}
          onSelect={({ id }) => navigate(routeTo(['members', id]))}
          empty={
            members.length === 0 ? (
              <EmptyState icon={Building2} title={TEXT.none} hint={TEXT.noneHint} />
            ) : (
              <NothingFound sought={query} />
            )
          }
        />
      </Panel>
    </Page>
  )
}
