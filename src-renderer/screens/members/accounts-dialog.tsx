import { useState, type ReactNode } from 'react'
import { Columns, COMMON, DecisionDialog, TextAreaField, useT } from '#renderer/kit/index.ts'
import { ACCOUNT_KINDS, type AccountKind, type MemberAccount } from '#shared/records/accounts.ts'
import type { Member } from '#shared/records/venue.ts'
import { m, type Message } from '#shared/text/message.ts'

const TEXT = {
  title: m('Accounts of {id}', 'Konta członka {id}'),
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
  return (
    <DecisionDialog
      title={t(TEXT.title, { id: member.id })}
      confirm={COMMON.save}
      command={{ cmd: 'member.accounts', member: member.id, accounts }}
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
