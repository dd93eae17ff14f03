import { GraduationCap } from 'lucide-react'
import { onDemand } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { DEBRIEF_WORDS } from '#shared/rehearsal/debrief.ts'
import { m } from '#shared/text/message.ts'
import { TRAINING_WORDS } from '#shared/training/words.ts'
import { GUIDE_ACTION } from '../first-steps/index.ts'
import { openInject } from './inject-dialog.tsx'
import { openNewRehearsal } from './new-rehearsal-dialog.tsx'
import { ROUTES, WORDS } from './words.ts'

export const rehearsal: Screen = {
  route: 'rehearsal',
  title: WORDS.title,
  icon: GraduationCap,
  component: onDemand(() => import('./page.tsx'), 'RehearsalPage'),
  actions: [
    { title: WORDS.drills, keywords: m('training practice', 'szkolenie trening'), target: ROUTES.drills },
    {
      title: WORDS.courses,
      keywords: m('certificate exam training', 'zaświadczenie egzamin szkolenie'),
      target: ROUTES.courses,
    },
    { title: TRAINING_WORDS.records, target: ROUTES.records },
    { title: WORDS.newRehearsal, target: openNewRehearsal },
    {
      title: WORDS.inbox,
      keywords: m('calls faxes mail', 'telefony faksy poczta'),
      mode: 'rehearsal',
      target: ROUTES.inbox(),
    },
    {
      title: WORDS.inject,
      keywords: m('instructor', 'instruktor'),
      mode: 'rehearsal',
      writes: true,
      target: openInject,
    },
    { title: DEBRIEF_WORDS.title, mode: 'rehearsal', target: ROUTES.debrief },
    GUIDE_ACTION,
  ],
}
