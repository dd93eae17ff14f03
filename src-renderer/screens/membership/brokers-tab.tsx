import { Pencil, Plus, Trash2, UserMinus, Users } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  Callout,
  COMMON,
  DataTable,
  EmailAddress,
  EmptyState,
  Loading,
  NOTHING,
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
import { TwoLines } from '../casework/index.ts'
import { BROKER_WORDS, BrokerDialog, RelieveDialog, RemoveBrokerDialog, SuperviseDialog } from './broker-dialogs.tsx'
import { useUnlinkedLogins } from './logins.tsx'

const TEXT = {
  title: m('Brokers', 'Maklerzy'),
  add: m('Add a broker…', 'Dodaj maklera…'),
  none: m('No brokers yet', 'Nie ma jeszcze maklerów'),
  hint: m(
    'Add them from form 3, then name one or more supervising brokers, whom you call.',
    'Dodaj ich według wzoru nr 3, a potem wskaż maklerów nadzorujących, do których będziesz dzwonić.',
  ),
  noSupervisor: m('no supervising broker is named', 'nie wskazano maklera nadzorującego'),
  supervises: m('supervising broker', 'makler nadzorujący'),
  supervise: m('Make supervising…', 'Powierz nadzór…'),
  relieve: m('End the supervision…', 'Odwołaj z nadzoru…'),
  barred: m(
    'These logins belong to none of the brokers, and send no RIF order: {logins}',
    'Te loginy nie należą do żadnego maklera i nie składają zleceń na RIF: {logins}',
  ),
  link: m(
    'An administrator links a login to its broker, in the list of people.',
    'Login przypisuje do maklera administrator, na liście osób.',
  ),
  remove: m('Remove…', 'Usuń…'),
}

function Actions({ file, broker }: { file: MemberFile; broker: Broker }): ReactNode {
  const look = { writes: true, small: true, iconOnly: true, variant: 'quiet' } as const
  const supervises = file.supervisors.includes(broker.id)
  const about = { member: file.id, broker }
  return (
    <Row align="end">
      {supervises && <Badge tone="accent" label={TEXT.supervises} />}
      {supervises && file.supervisors.length > 1 && (
        <Button
          {...look}
          icon={UserMinus}
          label={TEXT.relieve}
          onPress={() => openDialog(<RelieveDialog {...about} />)}
        />
      )}
      {!supervises && (
        <Button small writes label={TEXT.supervise} onPress={() => openDialog(<SuperviseDialog {...about} />)} />
      )}
      <Button
        {...look}
        icon={Pencil}
        label={COMMON.change}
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

export function Brokers({ member }: { member: string }): ReactNode {
  const t = useT()
  const file = useView(memberFileView, { member })
  const barred = useUnlinkedLogins().filter((login) => login.member === member && login.isBarred)
  if (!file) return <Loading />
  return (
    <>
      {barred.length > 0 && (
        <Callout tone="warning" title={t(TEXT.barred, { logins: barred.map(({ id }) => id).join(', ') })}>
          {t(TEXT.link)}
        </Callout>
      )}
      <Panel
        title={TEXT.title}
        note={file.brokers.length > 0 && file.supervisors.length === 0 ? TEXT.noSupervisor : undefined}
        flush
        grow
        actions={
          <Button small icon={Plus} writes label={TEXT.add} onPress={() => openDialog(<BrokerDialog file={file} />)} />
        }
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
              cell: ({ name, role, bond }) => <TwoLines first={name} second={role || t(BROKER_WORDS[bond])} />,
            },
            {
              header: FILE_WORDS.phone,
              cell: ({ phone, mobile }) => <TwoLines first={phone || mobile || NOTHING} second={phone && mobile} />,
            },
            {
              header: FILE_WORDS.email,
              wrap: true,
              cell: ({ email }) => (email ? <EmailAddress email={email} /> : NOTHING),
            },
            { header: BROKER_WORDS.licence, cell: ({ knfLicence }) => knfLicence ?? NOTHING },
            {
              header: COMMON.actions,
              hideHeader: true,
              cell: (broker) => <Actions file={file} broker={broker} />,
            },
          ]}
        />
      </Panel>
    </>
  )
}
