import { Ban, EyeOff, ListX, PenLine } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  Callout,
  MenuButton,
  openDialog,
  Page,
  Tabs,
  useMembers,
  StampTime,
  useT,
  useToday,
  useView,
} from '#renderer/kit/index.ts'
import { decidersView } from '#shared/api/decisions.ts'
import { alertsView } from '#shared/api/supervision.ts'
import { whoDecided } from '#shared/story/stamps.ts'
import { DECISION_WORDS } from '#shared/text/decisions.ts'
import { m } from '#shared/text/message.ts'
import { Decisions } from '../decisions/index.ts'
import { Alerts } from './alerts.tsx'
import { CONNECTED, Connected } from './connected.tsx'
import { Log } from './log.tsx'
import { BlockDialog, CancelAllDialog, ReleaseDialog } from './interventions.tsx'
import { MarketMaking } from './market-making.tsx'
import { OnBehalfDialog } from './on-behalf-dialog.tsx'
import { DelayDialog, Delays, Publication } from './publication.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  more: m('More', 'Więcej'),
  alerts: m('Alerts', 'Alerty'),
  publication: m('Publication', 'Publikacja'),
  log: m('Log', 'Notatki'),
  blocked: m('{name} is blocked since {since}', '{name}: blokada od {since}'),
}

function Blocks(): ReactNode {
  const t = useT()
  return useMembers().map(
    ({ id, name, blocked }) =>
      blocked && (
        <Callout
          key={id}
          tone="danger"
          icon={Ban}
          title={t(TEXT.blocked, { name: name || id, since: { dateTime: blocked.at } })}
          actions={<Button writes label={WORDS.release} onPress={() => openDialog(<ReleaseDialog member={id} />)} />}
        >
          {t(WORDS.why, { reason: blocked.reason, who: whoDecided(blocked) })} <StampTime stamp={blocked} />
        </Callout>
      ),
  )
}

export function SupervisionPage(): ReactNode {
  const waiting = useView(alertsView, { date: useToday() })?.filter(({ reviewed }) => !reviewed).length
  const requests = useView(decidersView, {})?.waiting.length
  const actions = (
    <>
      <Button icon={ListX} writes label={WORDS.cancelAll} onPress={() => openDialog(<CancelAllDialog />)} />
      <Button icon={Ban} writes label={WORDS.block} onPress={() => openDialog(<BlockDialog />)} />
      <MenuButton
        writes
        label={TEXT.more}
        actions={[
          { label: WORDS.onBehalf, icon: PenLine, onAction: () => openDialog(<OnBehalfDialog />) },
          { label: WORDS.delay, icon: EyeOff, onAction: () => openDialog(<DelayDialog />) },
        ]}
      />
    </>
  )
  return (
    <Page title={WORDS.supervision} actions={actions} fill>
      <Blocks />
      <Delays />
      <Tabs
        label={WORDS.supervision}
        param="tab"
        tabs={[
          { id: 'alerts', label: TEXT.alerts, count: waiting, content: <Alerts /> },
          { id: 'makers', label: WORDS.makers, content: <MarketMaking /> },
          { id: 'publication', label: TEXT.publication, content: <Publication /> },
          { id: 'connected', label: CONNECTED, content: <Connected /> },
          { id: 'decisions', label: DECISION_WORDS.decisions, count: requests, content: <Decisions /> },
          { id: 'log', label: TEXT.log, content: <Log /> },
        ]}
      />
    </Page>
  )
}
