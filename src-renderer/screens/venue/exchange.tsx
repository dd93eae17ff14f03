import { Pencil } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  COMMON,
  DecisionDialog,
  EmailAddress,
  Facts,
  openDialog,
  Panel,
  useForm,
  useVenue,
} from '#renderer/kit/index.ts'
import { exchangeDetails, type ExchangeDetails } from '#shared/api/venues.ts'
import { m } from '#shared/text/message.ts'
import { DETAILS, ExchangeFields } from './exchange-fields.tsx'
import { useIsAdministrator } from './venues.ts'

const TEXT = {
  title: m('Name and contacts', 'Nazwa i dane kontaktowe'),
  note: m('as they stand on papers and notices', 'widnieją na dokumentach i powiadomieniach'),
  file: m('The venue’s file', 'Plik giełdy'),
}

const NAMES = exchangeDetails.keyof().options
const ADDRESSES = new Set(['email', 'knfEmail', 'clearingEmail'])

function DetailsDialog({ details }: { details: ExchangeDetails }): ReactNode {
  const form = useForm(details)
  const typed = NAMES.map((name) => [name, form.values[name].trim()] as const)
  const changes = Object.fromEntries(typed.filter(([name, value]) => value !== details[name]))
  return (
    <DecisionDialog
      title={TEXT.title}
      confirm={COMMON.save}
      command={form.values.name.trim() ? { cmd: 'venue.describe', ...changes } : null}
    >
      <ExchangeFields form={form} />
    </DecisionDialog>
  )
}

export function Exchange(): ReactNode {
  const venue = useVenue()
  const isAdministrator = useIsAdministrator()
  if (!venue) return null
  const { profile, file } = venue
  const edit = (): void => openDialog(<DetailsDialog details={profile} />)
  return (
    <Panel
      title={TEXT.title}
      note={TEXT.note}
      actions={isAdministrator && <Button small icon={Pencil} label={COMMON.change} onPress={edit} />}
    >
      <Facts
        facts={[
          ...NAMES.map((name) => ({
            label: DETAILS[name],
            value:
              ADDRESSES.has(name) && profile[name] ? <EmailAddress email={profile[name]} /> : profile[name] || null,
          })),
          { label: TEXT.file, value: <span className="mono">{file}</span> },
        ]}
      />
    </Panel>
  )
}
