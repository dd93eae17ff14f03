import { Copy } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Badge,
  Button,
  Callout,
  Columns,
  Count,
  Dialog,
  EmptyState,
  Facts,
  IntegerField,
  Loading,
  openDialog,
  Panel,
  ProblemCallout,
  problemOf,
  RadioField,
  request,
  Row,
  TextField,
  Time,
  toast,
  useCloseDialog,
  useForm,
  useIsLive,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { doorView, setDoorMethod, type DoorSettings, type DoorStatus } from '#shared/api/terminal.ts'
import { m, type Sentence } from '#shared/text/message.ts'

const USUAL_PORTS = { live: 7448, rehearsal: 7449 }
const HIGHEST_PORT = 65_535

const TEXT = {
  title: m('Member terminal', 'Terminal członków giełdy'),
  on: m('on', 'włączony'),
  off: m('The terminal is off', 'Terminal jest wyłączony'),
  offLive: m(
    'Switch it on, and brokers can sign in from a browser to trade and to see their own business.',
    'Po włączeniu maklerzy mogą logować się w przeglądarce, aby handlować i przeglądać swoje sprawy.',
  ),
  offRehearsal: m(
    'Switch it on, and a class can play the members, each from a browser, while you chair.',
    'Po włączeniu grupa może grać role członków giełdy w przeglądarkach, gdy Ty prowadzisz sesję.',
  ),
  switchOn: m('Switch on…', 'Włącz…'),
  change: m('Change…', 'Zmień…'),
  switchOff: m('Switch off…', 'Wyłącz…'),
  url: m('Address for members', 'Adres dla członków'),
  copy: m('Copy the address', 'Kopiuj adres'),
  copied: m('The address is copied.', 'Skopiowano adres.'),
  reach: m('Who can connect', 'Kto może się połączyć'),
  local: m('This computer only', 'Tylko ten komputer'),
  network: m('The network, over TLS', 'Sieć, przez TLS'),
  connections: m('Terminals connected', 'Podłączone terminale'),
  expires: m('The certificate expires', 'Certyfikat wygasa'),
  classCode: m(
    'A rehearsal has no passwords: whoever has this address can play any member. Switching the terminal off and on makes a new one.',
    'W próbie nie ma haseł: każdy, kto zna ten adres, może grać dowolnego członka. Wyłączenie i włączenie terminala tworzy nowy adres.',
  ),
  brokers: m(
    'Each broker signs in with a login of their own, made on the People tab.',
    'Każdy makler loguje się własnym loginem, założonym na karcie Osoby.',
  ),
  port: m('Port', 'Port'),
  badPort: m('A port is at most 65 535.', 'Numer portu to najwyżej 65 535.'),
  address: m('This computer’s IP address', 'Adres IP tego komputera'),
  addressHint: m('0.0.0.0 means all of them.', '0.0.0.0 oznacza wszystkie.'),
  certificate: m('Certificate file', 'Plik certyfikatu'),
  certificateHint: m('Its full path; PEM, with the chain.', 'Pełna ścieżka; format PEM, z łańcuchem certyfikatów.'),
  key: m('Private key file', 'Plik klucza prywatnego'),
  keyHint: m('Its full path; PEM, without a passphrase.', 'Pełna ścieżka; format PEM, bez hasła.'),
  interrupts: m(
    'Connected terminals will be cut off. Their orders stay in the book.',
    'Podłączone terminale zostaną rozłączone. Ich zlecenia pozostaną w arkuszu.',
  ),
  apply: m('Switch on', 'Włącz'),
  save: m('Save and restart', 'Zapisz i uruchom ponownie'),
  stop: m('Switch off', 'Wyłącz'),
  back: m('Cancel', 'Anuluj'),
}

interface SetDialogProps {
  /** Undefined while they cannot be used. */
  settings: DoorSettings | null | undefined
  confirm: ReactNode
  children: ReactNode
}

function SetDialog({ settings, confirm, children }: SetDialogProps): ReactNode {
  const close = useCloseDialog()
  const [problem, setProblem] = useState<Sentence | null>(null)
  function submit(): void {
    if (settings !== undefined)
      request(setDoorMethod, { settings }).then(close, (error) => setProblem(problemOf(error)))
  }
  const footer = (
    <>
      <Button label={TEXT.back} onPress={close} />
      {confirm}
    </>
  )
  return (
    <Dialog title={TEXT.title} onSubmit={submit} footer={footer}>
      {children}
      {problem && <ProblemCallout problem={problem} />}
    </Dialog>
  )
}

/** Explorer's "Copy as path" puts quotes around it. */
const unquoted = (path: string): string => path.trim().replace(/^"(.*)"$/, '$1')

function SettingsDialog({ door: { settings, url } }: { door: DoorStatus }): ReactNode {
  const t = useT()
  const usualPort = USUAL_PORTS[useIsLive() ? 'live' : 'rehearsal']
  const [reach, setReach] = useState<'local' | 'network'>(settings?.network ? 'network' : 'local')
  const [port, setPort] = useState<number | undefined>(settings?.port ?? usualPort)
  const form = useForm(settings?.network ?? { address: '', certificate: '', key: '' })
  const { address, certificate, key } = form.values
  const network = reach === 'local' ? null : { address, certificate: unquoted(certificate), key: unquoted(key) }
  const isTooHigh = port !== undefined && port > HIGHEST_PORT
  return (
    <SetDialog
      settings={port === undefined || isTooHigh ? undefined : { port, network }}
      confirm={<Button type="submit" variant="primary" label={url ? TEXT.save : TEXT.apply} />}
    >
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
        <IntegerField label={TEXT.port} isRequired error={isTooHigh && TEXT.badPort} value={port} onChange={setPort} />
      </Columns>
      {network && (
        <>
          <TextField label={TEXT.certificate} hint={TEXT.certificateHint} isRequired {...form.field('certificate')} />
          <TextField label={TEXT.key} hint={TEXT.keyHint} isRequired {...form.field('key')} />
        </>
      )}
      {url && <Callout tone="warning">{t(TEXT.interrupts)}</Callout>}
    </SetDialog>
  )
}

function OffDialog(): ReactNode {
  return (
    <SetDialog settings={null} confirm={<Button type="submit" variant="danger" label={TEXT.stop} />}>
      <p>{useT()(TEXT.interrupts)}</p>
    </SetDialog>
  )
}

export default function DoorTab(): ReactNode {
  const t = useT()
  const isLive = useIsLive()
  const door = useView(doorView, {})
  if (!door) return <Loading />
  const { url, settings, certificateExpiresAt: expiresAt, fault } = door
  const edit = (): void => openDialog(<SettingsDialog door={door} />)
  if (url === null) {
    return (
      <Panel>
        {fault && <ProblemCallout problem={fault} />}
        <EmptyState title={TEXT.off} hint={isLive ? TEXT.offLive : TEXT.offRehearsal}>
          <Button variant="primary" label={TEXT.switchOn} onPress={edit} />
        </EmptyState>
      </Panel>
    )
  }
  const copy = (): Promise<void> => navigator.clipboard.writeText(url).then(() => toast(TEXT.copied))
  const address = (
    <Row>
      <strong className="mono">{url}</strong>
      <Button small variant="quiet" iconOnly icon={Copy} label={TEXT.copy} onPress={copy} />
    </Row>
  )
  const actions = (
    <>
      <Badge tone="success" label={TEXT.on} />
      <Button small label={TEXT.change} onPress={edit} />
      <Button small label={TEXT.switchOff} onPress={() => openDialog(<OffDialog />)} />
    </>
  )
  return (
    <Panel title={TEXT.title} actions={actions}>
      <Facts
        facts={[
          { label: TEXT.url, value: address },
          { label: TEXT.reach, value: t(settings?.network ? TEXT.network : TEXT.local) },
          expiresAt !== null && { label: TEXT.expires, value: <Time at={expiresAt} date /> },
          { label: TEXT.connections, value: <Count value={door.connections} /> },
        ]}
      />
      <p className="muted">{t(isLive ? TEXT.brokers : TEXT.classCode)}</p>
    </Panel>
  )
}
