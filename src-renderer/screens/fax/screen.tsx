import { Printer } from 'lucide-react'
import { onDemand, routeTo } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'
import { openPaper } from '../papers/index.ts'
import { openDeclare, openEndOutage, openRecordForm } from '../otc/index.ts'
import { faxDate, openTray } from './tray/open.ts'
import { WORDS } from './tray/words.ts'

export const fax: Screen = {
  route: 'fax',
  title: m('Fax desk', 'Faksy'),
  icon: Printer,
  component: onDemand(() => import('./page.tsx'), 'FaxPage'),
  actions: [
    {
      title: m('Type in a faxed form…', 'Wpisz formularz z faksu…'),
      keywords: m('notification confirmation TPNR', 'zgłoszenie potwierdzenie TPNR'),
      shortcut: 'F2',
      writes: true,
      target: () => openRecordForm({ date: faxDate() }),
    },
    {
      title: WORDS.work,
      keywords: m('fax pile pages code', 'faks strony kod'),
      shortcut: 'F3',
      writes: true,
      target: () => openTray(),
    },
    {
      title: m('Declare an outage…', 'Ogłoś awarię…'),
      keywords: m('fax failure down', 'faks'),
      writes: true,
      target: () => openDeclare(),
    },
    { title: m('End the outage…', 'Zakończ awarię…'), writes: true, target: openEndOutage },
    {
      title: m('Print the outage pack', 'Drukuj pakiet na czas awarii'),
      keywords: m('fax forms', 'faks formularze'),
      target: () => openPaper({ paper: 'outage-pack' }),
    },
  ],
  duties: {
    'end-outage': () => openEndOutage,
    'await-fax': (duty) => routeTo(['fax', duty.subject]),
  },
}
