import { defineMemberTab } from '#renderer/screens/members/define-tab.ts'
import { Scans, SCANS_TITLE } from './scans.tsx'

export default defineMemberTab({
  id: 'scans',
  label: SCANS_TITLE,
  order: 80,
  component: ({ member }) => <Scans thing="member" id={member} />,
})
