import { Pencil } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, COMMON, EmailAddress, Facts, openDialog, Panel, useMember, useT } from '#renderer/kit/index.ts'
import { tellAccount } from '#shared/text/accounts.ts'
import { m } from '#shared/text/message.ts'
import { AccountsDialog } from './accounts-dialog.tsx'
import { DETAILS, EditMemberDialog } from './member-dialogs.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  details: m('Details', 'Dane'),
  accounts: m('Accounts…', 'Konta…'),
  anyAccount: m('none registered, so an order may name any', 'nie zgłoszono, więc zlecenie może wskazać dowolne'),
}

export function Details({ member: id }: { member: string }): ReactNode {
  const t = useT()
  const member = useMember(id)
  if (!member) return null
  const actions = (
    <>
      <Button small writes label={TEXT.accounts} onPress={() => openDialog(<AccountsDialog member={member} />)} />
      <Button
        small
        icon={Pencil}
        writes
        label={COMMON.change}
        onPress={() => openDialog(<EditMemberDialog member={member} />)}
      />
    </>
  )
  return (
    <Panel title={TEXT.details} actions={actions}>
      <Facts
        facts={[
          { label: WORDS.code, value: member.id },
          ...DETAILS.map((field) => ({
            label: WORDS[field],
            value: field === 'email' && member.email ? <EmailAddress email={member.email} /> : member[field] || null,
          })),
          { label: WORDS.markets, value: member.markets.join(', ') || null },
          {
            label: COMMON.accounts,
            value: member.accounts.map((account) => t(tellAccount(account))).join(', ') || (
              <span className="muted">{t(TEXT.anyAccount)}</span>
            ),
          },
        ]}
      />
    </Panel>
  )
}
