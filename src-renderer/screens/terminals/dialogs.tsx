import { useState, type ReactNode } from 'react'
import {
  Callout,
  CheckboxField,
  Columns,
  RadioField,
  request,
  RequestDialog,
  TextField,
  useForm,
  useIsLive,
  useT,
} from '#renderer/kit/index.ts'
import { setTerminalServerMethod, type TerminalStatus } from '#shared/api/terminal-server.ts'
import { Problem } from '#shared/problem.ts'
import { pathOf } from '../backups/index.ts'
import { TEXT } from './words.ts'

const USUAL_PORTS = { live: 7448, rehearsal: 7449 }
const HIGHEST_PORT = 65_535

export function SettingsDialog({ server: { settings, url } }: { server: TerminalStatus }): ReactNode {
  const t = useT()
  const usualPort = USUAL_PORTS[useIsLive() ? 'live' : 'rehearsal']
  const [reach, setReach] = useState<'local' | 'network'>(settings?.network ? 'network' : 'local')
  const [port, setPort] = useState(String(settings?.port ?? usualPort))
  const [publicPage, setPublicPage] = useState(settings?.publicPage ?? false)
  const form = useForm(settings?.network ?? { address: '', certificate: '', key: '' })
  const { address, certificate, key } = form.values
  const network = reach === 'local' ? null : { address, certificate: pathOf(certificate), key: pathOf(key) }
  const isPort = /^\s*\d+\s*$/.test(port) && Number(port) <= HIGHEST_PORT
  async function apply(): Promise<void> {
    if (!isPort) throw new Problem(TEXT.badPort)
    await request(setTerminalServerMethod, { settings: { port: Number(port), network, publicPage } })
  }
  return (
    <RequestDialog title={TEXT.title} confirm={url ? TEXT.save : TEXT.apply} work={apply}>
      <RadioField
        label={TEXT.reach}
        layout="segments"
        options={(['local', 'network'] as const).map((value) => ({ value, label: TEXT[value] }))}
        value={reach}
        onChange={setReach}
      />
      <Columns template="2fr 1fr">
        {network ? (
          <TextField label={TEXT.address} hint={TEXT.addressHint} isRequired {...form.field('address')} />
        ) : (
          <TextField label={TEXT.address} isDisabled value="127.0.0.1" onChange={() => {}} />
        )}
        <TextField
          label={TEXT.port}
          isRequired
          error={port !== '' && !isPort && TEXT.badPort}
          value={port}
          onChange={setPort}
        />
      </Columns>
      {network && (
        <>
          <TextField label={TEXT.certificate} hint={TEXT.certificateHint} isRequired {...form.field('certificate')} />
          <TextField label={TEXT.key} hint={TEXT.keyHint} isRequired {...form.field('key')} />
        </>
      )}
      <CheckboxField label={TEXT.publicPage} hint={TEXT.publicHint} value={publicPage} onChange={setPublicPage} />
      {url && <Callout tone="warning">{t(TEXT.interrupts)}</Callout>}
    </RequestDialog>
  )
}

export function OffDialog(): ReactNode {
  return (
    <RequestDialog
      size="small"
      title={TEXT.title}
      confirm={TEXT.stop}
      isDangerous
      work={() => request(setTerminalServerMethod, { settings: null })}
    >
      <p>{useT()(TEXT.interrupts)}</p>
    </RequestDialog>
  )
}
