import { Handshake } from 'lucide-react'
import { navigate, onDemand, routeTo, useClock } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'
import { dateOf } from '#shared/time.ts'
import { openAcceptance } from './accept-dialog.tsx'
import { openEnter } from './deal-dialogs.tsx'
import { openWaiver } from './waiver-dialog.tsx'

export const otc: Screen = {
  route: 'otc',
  title: m('OTC deals', 'Pozasesyjne'),
  icon: Handshake,
  component: onDemand(() => import('./page.tsx'), 'OtcPage'),
  actions: [
    {
      title: m('Accept the OTC deals…', 'Zaakceptuj transakcje pozasesyjne…'),
      keywords: m('acceptance TPR TPNR', 'akceptacja TPR TPNR'),
      writes: true,
      target: () => openAcceptance(dateOf(useClock.getState().now)),
    },
    {
      title: m('Enter an OTC deal…', 'Zgłoś transakcję pozasesyjną…'),
      keywords: m('TPR TPNR', 'TPR TPNR'),
      mode: 'rehearsal',
      writes: true,
      target: openEnter,
    },
    {
      title: m('Record a waiver of the minimum size…', 'Zapisz zgodę na mniejszy wolumen…'),
      keywords: m('Board small deal toe', 'Zarząd minimum toe'),
      writes: true,
      target: () => openWaiver(),
    },
  ],
  duties: {
    'accept-deals':
      ({ subject: date }) =>
      () => {
        const isToday = date === dateOf(useClock.getState().now)
        navigate(routeTo('otc', { date: isToday ? undefined : date }))
        openAcceptance(date)
      },
  },
}
