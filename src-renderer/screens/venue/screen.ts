import { RadioTower } from 'lucide-react'
import { onDemand, routeTo } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'
import { LOCK, lockDesk } from '../sign-in/index.ts'
import { rehearse, SET_UP, WORDS } from './venues.ts'

export const venue: Screen = {
  route: 'venue',
  title: WORDS.title,
  icon: RadioTower,
  component: onDemand(() => import('./page.tsx'), 'VenueScreen'),
  actions: [
    { title: WORDS.setUp, keywords: m('real new exchange', 'nowa konfiguracja'), target: SET_UP, mode: 'rehearsal' },
    { title: WORDS.rehearse, target: rehearse, mode: 'live' },
    {
      title: WORDS.mandates,
      keywords: m('Board members officers countersigning', 'Zarząd upoważnieni pracownicy kontrasygnata'),
      target: routeTo('venue', { tab: 'mandates' }),
    },
    { title: LOCK, target: lockDesk, mode: 'live' },
    {
      title: WORDS.people,
      keywords: m('users passwords roles logins', 'użytkownicy hasła role loginy'),
      target: routeTo('venue', { tab: 'people' }),
      mode: 'live',
    },
  ],
}
