import { BookOpen } from 'lucide-react'
import { onDemand, routeTo } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'
import { openDelivery } from '../suspensions/index.ts'
import { openEve } from './eve-dialog.tsx'
import { openAmend } from './open-amend.tsx'
import { AMENDMENTS, WORDS } from './words.ts'

export const rules: Screen = {
  route: 'rules',
  title: WORDS.title,
  icon: BookOpen,
  component: onDemand(() => import('./page.tsx'), 'RulesPage'),
  actions: [
    {
      title: WORDS.amend,
      keywords: m(
        'resolution hours weekdays bands minimum certificate',
        'uchwała regulamin godziny dni widełki minimum',
      ),
      writes: true,
      target: openAmend,
    },
    {
      title: m('History of amendments', 'Historia zmian zasad'),
      keywords: m('resolutions withdraw file', 'uchwały wycofaj plik'),
      target: AMENDMENTS,
    },
    {
      title: m('Look up a rule', 'Znajdź objaśnienie zasady'),
      keywords: m('explanation paragraph', 'paragraf'),
      target: routeTo(['rules', 'explanations']),
    },
  ],
  duties: {
    'note-amendment': (duty) => () => openEve(duty),
    'deliver-notice': (duty) => (duty.values.thing === 'amendment' ? () => openDelivery(duty) : undefined),
  },
}
