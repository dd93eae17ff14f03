import { FileCheck } from 'lucide-react'
import { onDemand, openDialog } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'
import { brokersOf, membershipOf, NewApplicantDialog } from './application-dialogs.tsx'
import { WORDS } from './words.ts'

export const membership: Screen = {
  route: 'applications',
  title: WORDS.applications,
  icon: FileCheck,
  under: 'members',
  component: onDemand(() => import('./page.tsx'), 'ApplicationsPage'),
  actions: [
    {
      title: WORDS.newApplicant,
      keywords: m('application membership admission RIF', 'wniosek członkostwo dopuszczenie RIF'),
      writes: true,
      target: () => openDialog(<NewApplicantDialog />),
    },
  ],
  duties: {
    'handle-application': (duty) => membershipOf(duty.subject),
    'list-brokers': (duty) => brokersOf(duty.subject),
  },
}
