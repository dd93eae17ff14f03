import { useState, type ReactNode } from 'react'
import {
  Button,
  Callout,
  Columns,
  Dialog,
  ProblemCallout,
  problemOf,
  RadioField,
  request,
  TextField,
  useCloseDialog,
  useForm,
  useIsLive,
  useT,
} from '#renderer/kit/index.ts'
import { setDoorMethod, type DoorSettings, type DoorStatus } from '#shared/api/terminal-door.ts'
import type { Sentence } from '#shared/text/message.ts'
import { TEXT } from './words.ts'

const USUAL_PORTS = { live: 7448, rehearsal: 7449 }
const HIGHEST_PORT = 65_535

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

export function SettingsDialog({ door: { settings, url } }: { door: DoorStatus }): ReactNode {
  const t = useT()
  const usualPort = USUAL_PORTS[useIsLive() ? 'live' : 'rehearsal']
  const [reach, setReach] = useState<'local' | 'network'>(settings?.network ? 'network' : 'local')
  const [port, setPort] = useState(String(settings?.port ?? usualPort))
  const form = useForm(settings?.network ?? { address: '', certificate: '', key: '' })
  const { address, certificate, key } = form.values
  const network = reach === 'local' ? null : { address, certificate: unquoted(certificate), key: unquoted(key) }
  const isPort = /^\s*\d+\s*$/.test(port) && Number(port) <= HIGHEST_PORT
  return (
    <SetDialog
      settings={isPort ? { port: Number(port), network } : undefined}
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
      {url && <Callout tone="warning">{t(TEXT.interrupts)}</Callout>}
    </SetDialog>
  )
}

export function OffDialog(): ReactNode {
  return (
    <SetDialog settings={null} confirm={<Button type="submit" variant="danger" label={TEXT.stop} />}>
      <p>{useT()(TEXT.interrupts)}</p>
    </SetDialog>
  )
}
