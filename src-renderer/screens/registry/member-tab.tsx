import { m } from '#shared/text/message.ts'
import { defineMemberTab } from '../members/define-tab.ts'
import { MemberAccount } from './accounts.tsx'

export default defineMemberTab({
  id: 'registry',
  label: m('Registry', 'Rejestr'),
  order: 40,
  isFor: ({ markets }) => markets.includes('RPM'),
  component: MemberAccount,
})
