import { Landmark } from 'lucide-react'
import { COMMON, onDemand } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'
import { openCertificate } from './certificate-dialog.tsx'
import { openRights } from './rights-dialog.tsx'

export const registry: Screen = {
  route: 'registry',
  title: COMMON.registry,
  icon: Landmark,
  component: onDemand(() => import('./page.tsx'), 'RegistryPage'),
  actions: [
    {
      title: m('Enter a certificate…', 'Wpisz świadectwo…'),
      keywords: m('registry', 'rejestr RŚP'),
      writes: true,
      target: openCertificate,
    },
    {
      title: m('Block rights for redemption…', 'Zablokuj prawa do umorzenia…'),
      writes: true,
      target: () => openRights('block'),
    },
    { title: m('Unblock rights…', 'Odblokuj prawa…'), writes: true, target: () => openRights('unblock') },
    {
      title: m('Redeem rights…', 'Umórz prawa…'),
      keywords: m('redemption', 'umorzenie'),
      writes: true,
      target: () => openRights('redeem'),
    },
  ],
}
