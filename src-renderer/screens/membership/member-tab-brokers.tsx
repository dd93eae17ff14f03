import { Pencil, Plus, Trash2, Users } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  DataTable,
  EmptyState,
  Loading,
  openDialog,
  Panel,
  Row,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { memberFileView } from '#shared/api/membership.ts'
import type { Broker, MemberFile } from '#shared/records/membership.ts'
import { FILE_WORDS } from '#shared/text/membership.ts'
import { m } from '#shared/text/message.ts'
import { defineMemberTab } from '../members/define-tab.ts'
import { BROKER_WORDS, BrokerDialog, RemoveBrokerDialog, SuperviseDialog } from './broker-dialogs.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('Brokers', 'Maklerzy'),
  add: m('Add a broker…', 'Dodaj maklera…'),
  none: m('No brokers yet', 'Nie ma jeszcze maklerów'),
  hint: m(
    'Add them from form 3, then name the supervising broker, whom you call.',
    'Dodaj ich według wzoru nr 3, a potem wskaż maklera nadzorującego, do którego będziesz dzwonić.',
  ),
  noSupervisor: m('no supervising broker is named', 'nie wskazano maklera nadzorującego'),
  supervises: m('supervising broker', 'makler nadzorujący'),
  supervise: m('Make supervising…', 'Powierz nadzór…'),
  remove: m('Remove…', 'Usuń…'),
  actions: m('Actions', 'Czynności'),
}

function Actions({ file, broker }: { file: MemberFile; broker: Broker }): ReactNode {
  const look = { small: true, iconOnly: true, variant: 'quiet' } as const
  const about = { member: file.id, broker }
  return (
    <Row align="end">
      {broker.id === file.supervisor ? (
        <Badge tone="accent" label={TEXT.supervises} />
      ) : (
        <Button small label={TEXT.supervise} onPress={() => openDialog(<SuperviseDialog {...about} />)} />
      )}
      <Button
        {...look}
        icon={Pencil}
        label={WORDS.edit}
        onPress={() => openDialog(<BrokerDialog file={file} broker={broker} />)}
      />
      <Button
        {...look}
        icon={Trash2}
        label={TEXT.remove}
        onPress={() => openDialog(<RemoveBrokerDialog {...about} />)}
      />
    </Row>
  )
}

const twoLines = (first: string, second: string): ReactNode => (
  <>
    {first || '—'}
    <div className="muted">{second}</div>
  </>
)

function Brokers({ member }: { member: string }): ReactNode {
  const t = useT()
  const file = useView(memberFileView, { member })
  if (!file) return <Loading />
  return (
    <Panel
      title={TEXT.title}
      note={file.brokers.length > 0 && !file.supervisor ? TEXT.noSupervisor : undefined}
      flush
      grow
      actions={<Button small icon={Plus} label={TEXT.add} onPress={() => openDialog(<BrokerDialog file={file} />)} />}
    >
      <DataTable
        label={TEXT.title}
        rows={file.brokers}
        rowKey={({ id }) => id}
        empty={<EmptyState icon={Users} title={TEXT.none} hint={TEXT.hint} />}
        columns={[
          {
            header: FILE_WORDS.name,
            wrap: true,
            cell: ({ name, role, bond }) => twoLines(name, role || t(BROKER_WORDS[bond])),
          },
          { header: FILE_WORDS.phone, cell: ({ phone, mobile }) => twoLines(phone, mobile) },
          { header: FILE_WORDS.email, wrap: true, cell: ({ email }) => email || '—' },
          { header: BROKER_WORDS.licence, cell: ({ knfLicence }) => knfLicence ?? '—' },
          {
            header: TEXT.actions,
            hideHeader: true,
            width: 230,
            cell: (broker) => <Actions file={file} broker={broker} />,
          },
        ]}
      />
    </Panel>
  )
}

export default defineMemberTab({ id: 'brokers', label: TEXT.title, order: 55, component: Brokers })
