import { Copy } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  COMMON,
  Count,
  EmptyState,
  Facts,
  Loading,
  openDialog,
  Panel,
  Row,
  Time,
  toast,
  useIsLive,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { terminalServerView } from '#shared/api/terminal-server.ts'
import type { Message } from '#shared/text/message.ts'
import { useIsAdministrator } from '../venue/index.ts'
import { OffDialog, SettingsDialog } from './dialogs.tsx'
import { TEXT } from './words.ts'

function Address({ url, copyLabel }: { url: string; copyLabel: Message }): ReactNode {
  const copy = (): Promise<void> => navigator.clipboard.writeText(url).then(() => toast(TEXT.copied))
  return (
    <Row>
      <strong className="mono">{url}</strong>
      <Button small variant="quiet" iconOnly icon={Copy} label={copyLabel} onPress={copy} />
    </Row>
  )
}

export function TerminalServerTab(): ReactNode {
  const t = useT()
  const isLive = useIsLive()
  const isAdministrator = useIsAdministrator()
  const server = useView(terminalServerView, {})
  if (!server) return <Loading />
  const { url, publicUrl, settings, certificateExpiresAt: expiresAt, fault } = server
  const edit = (): void => openDialog(<SettingsDialog server={server} />)
  const switchOff = <Button small={url !== null} label={TEXT.switchOff} onPress={() => openDialog(<OffDialog />)} />
  if (url === null) {
    return (
      <Panel>
        <EmptyState title={fault ? TEXT.notRunning : TEXT.off} hint={isLive ? TEXT.offLive : TEXT.offRehearsal}>
          {isAdministrator ? (
            <Row>
              <Button variant="primary" label={TEXT.switchOn} onPress={edit} />
              {fault && switchOff}
            </Row>
          ) : (
            <p>{t(TEXT.askAdministrator)}</p>
          )}
        </EmptyState>
      </Panel>
    )
  }
  const actions = (
    <>
      <Badge tone="success" label={TEXT.on} />
      {isAdministrator && <Button small label={COMMON.change} onPress={edit} />}
      {isAdministrator && switchOff}
    </>
  )
  return (
    <Panel title={TEXT.title} actions={actions}>
      <Facts
        facts={[
          { label: TEXT.url, value: <Address url={url} copyLabel={TEXT.copy} /> },
          { label: TEXT.reach, value: t(settings?.network ? TEXT.network : TEXT.local) },
          expiresAt !== null && { label: TEXT.expires, value: <Time at={expiresAt} date /> },
          { label: TEXT.connections, value: <Count value={server.connections} /> },
          {
            label: TEXT.publicUrl,
            value: publicUrl ? <Address url={publicUrl} copyLabel={TEXT.copyPublic} /> : t(TEXT.publicOff),
          },
          publicUrl !== null && { label: TEXT.viewers, value: <Count value={server.viewers} /> },
        ]}
      />
      <p className="muted">{t(isLive ? TEXT.brokers : TEXT.classCode)}</p>
    </Panel>
  )
}
