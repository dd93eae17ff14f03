import { Building2 } from 'lucide-react'
import { COMMON, onDemand, openDialog, routeTo } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'
import { ConfirmFiguresDialog, HoldingDialog, LimitDialog } from './figure-dialogs.tsx'
import { AddMemberDialog } from './member-dialogs.tsx'
import { WORDS } from './words.ts'

const FIGURES = m('clearing house limits holdings cover', 'Izba Rozliczeniowa limity stany posiadania pokrycie')

export const members: Screen = {
  route: 'members',
  title: COMMON.members,
  icon: Building2,
  component: onDemand(() => import('./page.tsx'), 'MembersPage'),
  actions: [
    { title: WORDS.add, writes: true, target: () => openDialog(<AddMemberDialog />) },
    { title: WORDS.setLimit, keywords: FIGURES, writes: true, target: () => openDialog(<LimitDialog />) },
    { title: WORDS.setHolding, keywords: FIGURES, writes: true, target: () => openDialog(<HoldingDialog />) },
    {
      title: WORDS.confirmFigures,
      keywords: FIGURES,
      writes: true,
      target: () => openDialog(<ConfirmFiguresDialog />),
    },
  ],
  shows: { member: (id) => routeTo(['members', id]) },
}
