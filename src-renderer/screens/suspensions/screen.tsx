import { CirclePause } from 'lucide-react'
import { onDemand, routeTo } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { DECISION_WORDS } from '#shared/text/decisions.ts'
import { m } from '#shared/text/message.ts'
import { ANNOUNCE, openAnnounce } from './announce-dialog.tsx'
import { BOARD_DECISIONS } from './board-decisions.tsx'
import { openDelivery } from './deliver-dialog.tsx'
import { openSuspend } from './suspend-dialog.tsx'

export const suspensions: Screen = {
  route: 'suspensions',
  title: m('Suspensions', 'Zawieszenia'),
  icon: CirclePause,
  component: onDemand(() => import('./page.tsx'), 'SuspensionsPage'),
  actions: [
    {
      title: m('Suspend trading…', 'Zawieś obrót…'),
      keywords: m('halt stop', 'wstrzymaj zatrzymaj zawieszenie'),
      shortcut: 'F9',
      writes: true,
      target: () => openSuspend(),
    },
    {
      title: m('Resume trading', 'Wznów obrót'),
      keywords: m('lift', 'uchyl odwieś'),
      writes: true,
      target: routeTo('suspensions'),
    },
    {
      title: m('Extend a suspension', 'Przedłuż zawieszenie'),
      keywords: m('longer', 'dłużej'),
      writes: true,
      target: routeTo('suspensions'),
    },
    {
      title: m('Deliver notices', 'Doręcz powiadomienia'),
      keywords: m('KNF', 'KNF'),
      writes: true,
      target: routeTo('suspensions', { tab: 'notices' }),
    },
    {
      title: ANNOUNCE,
      keywords: m('message tell members', 'ogłoszenie wiadomość'),
      writes: true,
      target: openAnnounce,
    },
    {
      title: DECISION_WORDS.report,
      keywords: m('KNF outage downtime cause', 'KNF awaria przerwa przyczyna'),
      target: routeTo('suspensions', { tab: 'incidents' }),
    },
    ...BOARD_DECISIONS.map(({ title, keywords, open }) => ({ title, keywords, writes: true, target: () => open() })),
  ],
  duties: {
    'deliver-notice': (duty) =>
      duty.values.thing === 'case' || duty.values.thing === 'amendment' ? undefined : () => openDelivery(duty),
    'extend-suspension': (duty) => routeTo(['suspensions', duty.subject]),
    'resume-trading': (duty) => routeTo(['suspensions', duty.subject]),
  },
}
