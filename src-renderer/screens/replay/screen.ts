import { Repeat } from 'lucide-react'
import { onDemand } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { REPLAY_WORDS } from '#shared/replay/comparison.ts'
import { m } from '#shared/text/message.ts'
import { ROUTES, WORDS } from './words.ts'

export const replay: Screen = {
  route: 'replay',
  title: WORDS.title,
  icon: Repeat,
  under: 'rehearsal',
  component: onDemand(() => import('./page.tsx'), 'ReplayPage'),
  actions: [
    {
      title: WORDS.start,
      keywords: m('order log what if', 'powtórka dziennik zleceń co by było gdyby'),
      target: ROUTES.start,
    },
    { title: REPLAY_WORDS.title, keywords: m('comparison', 'porównanie'), mode: 'rehearsal', target: ROUTES.whatIf },
  ],
}
