import { Ban } from 'lucide-react'
import type { ReactNode } from 'react'
import { Callout, COMMON, ErrorBoundary, Page, routeTo, Tabs, useMember, useT } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import { NoSuchRecord } from '../casework/index.ts'
import { PaperButton } from '../papers/index.ts'
import { memberTabs } from '#renderer/shell/compose.ts'
import { MemberInterventions } from '../supervision/index.ts'

const TEXT = {
  unknown: m('This venue has no member {id}', 'Na tej giełdzie nie ma członka {id}'),
  blocked: m('Blocked since {since}: “{reason}”', 'Blokada od {since}: „{reason}”'),
  statement: m('Statement', 'Zestawienie'),
}

export function MemberPage({ id }: { id: string }): ReactNode {
  const t = useT()
  const member = useMember(id)
  if (!member) return <NoSuchRecord title={COMMON.members} back={routeTo('members')} says={t(TEXT.unknown, { id })} />
  const { name, markets, phone, blocked } = member
  const tabs = memberTabs
    .filter(({ market }) => !market || markets.includes(market))
    .map(({ component: Content, ...tab }) => ({
      ...tab,
      content: (
        <ErrorBoundary>
          <Content member={id} />
        </ErrorBoundary>
      ),
    }))
  return (
    <Page
      title={name || id}
      subtitle={[id, markets.join(', '), phone].filter(Boolean).join(' · ')}
      back={routeTo('members')}
      actions={
        <>
          <MemberInterventions member={id} />
          <PaperButton paper="member-statement" member={id} label={TEXT.statement} />
        </>
      }
      fill
    >
      {blocked && (
        <Callout
          tone="danger"
          icon={Ban}
          title={t(TEXT.blocked, { since: { dateTime: blocked.at }, reason: blocked.reason })}
        />
      )}
      <Tabs label={name || id} param="tab" tabs={tabs} />
    </Page>
  )
}
