import { useState, type ReactNode } from 'react'
import { Columns, COMMON, DecisionDialog, TextAreaField, useT } from '#renderer/kit/index.ts'
import {
  ACCOUNT_KINDS,
  defaultAccount,
  kindOfAccount,
  type AccountKind,
  type MemberAccount,
} from '#shared/records/accounts.ts'
import type { Member } from '#shared/records/venue.ts'
import { m, type Message } from '#shared/text/message.ts'
import { normalised } from './warnings.ts'

const TEXT = {
  title: m('Accounts of {id}', 'Konta członka {id}'),
  alike: m(
    'These accounts differ only in letter case or spaces: {names}.',
    'Te konta różnią się tylko wielkością liter lub spacjami: {names}.',
  ),
  rekinded: m(
    'The account {name} changes its kind, also for the orders that are on it now.',
    'Konto {name} zmienia rodzaj, także dla zleceń, które już na nim są.',
  ),
  noOwn: m(
    'Without an own account, every order and deal that names no account will be refused.',
    'Bez konta własnego każde zlecenie i transakcja, które nie wskażą konta, spotkają się z odmową.',
  ),
  hint: m(
    'One on each line. With none, an order may name any account.',
    'Każde w osobnym wierszu. Gdy nie ma żadnego, zlecenie może wskazać dowolne.',
  ),
}

const FIELDS: Record<AccountKind, { label: Message; hint: Message }> = {
  own: {
    label: m('Own accounts', 'Konta własne'),
    hint: m('The first takes what names no account.', 'Na pierwsze trafia to, co nie wskazuje konta.'),
  },
  client: {
    label: m('Clients’ accounts', 'Konta klientów'),
    hint: m('Their orders are no market maker’s quotes.', 'Ich zlecenia nie liczą się jako oferty animatora.'),
  },
  'market-making': {
    label: m('Market-making accounts', 'Konta animatora'),
    hint: m('Used only when named.', 'Używane tylko po wskazaniu.'),
  },
}

const linesOf = (accounts: MemberAccount[], kind: AccountKind): string =>
  accounts.flatMap((account) => (account.kind === kind ? account.name : [])).join('\n')

/** MEM-4 */
export function AccountsDialog({ member }: { member: Member }): ReactNode {
  const t = useT()
  const [typed, setTyped] = useState<Partial<Record<AccountKind, string>>>({})
  const lines = (kind: AccountKind): string => typed[kind] ?? linesOf(member.accounts, kind)
  const accounts = ACCOUNT_KINDS.flatMap((kind) =>
    lines(kind)
      .split('\n')
      .flatMap((line) => (line.trim() ? { name: line.trim(), kind } : [])),
  )
  const alike = [...Map.groupBy(new Set(accounts.map(({ name }) => name)), normalised).values()].filter(
    (names) => names.length > 1,
  )
  const rekinded = accounts.filter(({ name, kind }) => (kindOfAccount(member.accounts, name) ?? kind) !== kind)
  return (
    <DecisionDialog
      title={t(TEXT.title, { id: member.id })}
      confirm={COMMON.save}
      command={{ cmd: 'member.accounts', member: member.id, accounts }}
      warnings={[
        ...alike.map((names) => t(TEXT.alike, { names: names.join(', ') })),
        ...rekinded.map(({ name }) => t(TEXT.rekinded, { name })),
        accounts.length > 0 && defaultAccount(accounts) === null && TEXT.noOwn,
      ]}
    >
      <p className="muted">{t(TEXT.hint)}</p>
      <Columns>
        {ACCOUNT_KINDS.map((kind) => (
          <TextAreaField
            key={kind}
            {...FIELDS[kind]}
            rows={6}
            autoFocus={kind === 'own'}
            value={lines(kind)}
            onChange={(value) => setTyped({ ...typed, [kind]: value })}
          />
        ))}
      </Columns>
    </DecisionDialog>
  )
}
