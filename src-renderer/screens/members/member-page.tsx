import { Ban } from 'lucide-react'
import type { ReactNode } from 'react'
import { Callout, ErrorBoundary, Page, routeTo, Tabs, useMember, useT } from '#renderer/kit/index.ts'
import { Slot } from '#renderer/shell/slots.tsx'
import { m } from '#shared/text/message.ts'
import { NoSuchRecord } from '../casework/no-such-record.tsx'
import { Orders } from '../markets/orders.tsx'
import { Trades } from '../markets/trades.tsx'
import { WORDS as MARKET_WORDS } from '../markets/words.ts'
import { PaperButton } from '../papers/index.tsx'
import { Cover } from './cover.tsx'
import type { MemberTab } from './define-tab.ts'
import { Details } from './details.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  unknown: m('This venue has no member {id}', 'Na tej giełdzie nie ma członka {id}'),
  blocked: m('Blocked since {since}: “{reason}”', 'Blokada od {since}: „{reason}”'),
  cover: m('Limit and holdings', 'Limit i stany'),
  statement: m('Statement', 'Zestawienie'),
  details: m('Details', 'Dane'),
}

const OWN_TABS: MemberTab[] = [
  { id: 'cover', label: TEXT.cover, order: 10, isFor: ({ markets }) => markets.includes('RPM'), component: Cover },
  { id: 'orders', label: MARKET_WORDS.orders, order: 20, component: Orders },
  { id: 'trades', label: MARKET_WORDS.trades, order: 30, component: Trades },
  { id: 'details', label: TEXT.details, order: 90, component: Details },
]
const OTHER_TABS = import.meta.glob<MemberTab>('../*/member-tab*.tsx', { eager: true, import: 'default' })
const TABS = [...OWN_TABS, ...Object.values(OTHER_TABS)].toSorted((a, b) => a.order - b.order)

export function MemberPage({ id }: { id: string }): ReactNode {
  const t = useT()
  const member = useMember(id)
  if (!member) return <NoSuchRecord title={WORDS.members} back={routeTo('members')} says={t(TEXT.unknown, { id })} />
  const { name, markets, phone, blocked } = member
  const tabs = TABS.filter((tab) => tab.isFor?.(member) ?? true).map(({ component: Content, ...tab }) => ({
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
          <Slot name="member-actions" props={{ member: id }} />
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
