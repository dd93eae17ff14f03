import { Eye } from 'lucide-react'
import { onDemand, openDialog, routeTo } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { DECISION_WORDS } from '#shared/text/decisions.ts'
import { m } from '#shared/text/message.ts'
import { ASK, openAsk } from '../decisions/index.ts'
import { SignDialog } from './agreement-dialogs.tsx'
import { ReviewDialog } from './alerts.tsx'
import { BlockDialog, CancelAllDialog } from './interventions.tsx'
import { CONNECTED } from './connected.tsx'
import { openLogEntry, WRITE_IN_LOG } from './log.tsx'
import { OnBehalfDialog } from './on-behalf-dialog.tsx'
import { DelayDialog } from './publication.tsx'
import { WORDS } from './words.ts'

export const supervision: Screen = {
  route: 'supervision',
  title: WORDS.supervision,
  icon: Eye,
  component: onDemand(() => import('./page.tsx'), 'SupervisionPage'),
  actions: [
    {
      title: WORDS.cancelAll,
      keywords: m('kill switch withdraw', 'wycofaj usuń'),
      writes: true,
      target: () => openDialog(<CancelAllDialog />),
    },
    {
      title: WORDS.block,
      keywords: m('kill switch', 'blokada'),
      writes: true,
      target: () => openDialog(<BlockDialog />),
    },
    {
      title: WORDS.onBehalf,
      keywords: m('RTPM close position', 'RTPM zamknięcie pozycji'),
      writes: true,
      target: () => openDialog(<OnBehalfDialog />),
    },
    {
      title: WORDS.delay,
      keywords: m('suspend results', 'opóźnij wyniki'),
      writes: true,
      target: () => openDialog(<DelayDialog />),
    },
    {
      title: WORDS.makers,
      keywords: m('compliance agreements', 'umowy kwotowanie'),
      target: routeTo('supervision', { tab: 'makers' }),
    },
    {
      title: WRITE_IN_LOG,
      keywords: m('note call observation', 'rozmowa telefon spostrzeżenie'),
      shortcut: 'F8',
      writes: true,
      target: openLogEntry,
    },
    {
      title: CONNECTED,
      keywords: m('terminals online', 'terminale zalogowani'),
      target: routeTo('supervision', { tab: 'connected' }),
    },
    { title: ASK, keywords: m('Board officer request', 'Zarząd wniosek'), writes: true, target: openAsk },
    {
      title: DECISION_WORDS.decisions,
      keywords: m('resolutions countersign waiting', 'uchwały kontrasygnata wnioski'),
      target: routeTo('supervision', { tab: 'decisions' }),
    },
    { title: WORDS.sign, writes: true, target: () => openDialog(<SignDialog />) },
  ],
  duties: {
    'await-decision': () => routeTo('supervision', { tab: 'decisions' }),
    countersign: ({ subject }) => routeTo('supervision', { tab: 'decisions', decision: subject }),
    'review-alert': ({ subject, values }) =>
      values.count ? routeTo('supervision') : () => openDialog(<ReviewDialog number={Number(subject)} />),
  },
}
