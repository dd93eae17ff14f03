import { RadioTower } from 'lucide-react'
import { onDemand, routeTo } from '#renderer/kit/index.ts'
import { defineScreen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'
import { LOCK, lockDesk } from '../sign-in/lock.ts'
import { rehearse, SET_UP, WORDS } from './venues.ts'

export default defineScreen({
  route: 'venue',
  title: WORDS.title,
  icon: RadioTower,
  group: 'setup',
  order: 30,
  component: onDemand(() => import('./page.tsx')),
  actions: [
    { title: WORDS.setUp, keywords: m('real new exchange', 'nowa konfiguracja'), target: SET_UP, mode: 'rehearsal' },
    { title: WORDS.rehearse, target: rehearse, mode: 'live' },
    { title: LOCK, target: lockDesk, mode: 'live' },
    {
      title: WORDS.people,
      keywords: m('users passwords roles logins', 'użytkownicy hasła role loginy'),
      target: routeTo('venue', { tab: 'people' }),
      mode: 'live',
    },
  ],
})
