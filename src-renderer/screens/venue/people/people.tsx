import { KeyRound, Pencil, UserPlus } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  COMMON,
  DataTable,
  LOGIN,
  openDialog,
  Panel,
  Row,
  Stack,
  Time,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { peopleView, type PeopleOverview } from '#shared/api/people.ts'
import { ROLE_NAMES } from '#shared/story/events/people.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { UnlistedBadge } from '../../membership/index.ts'
import { AccessAfterRestore } from '../recovery/access.tsx'
import { useIsAdministrator } from '../venues.ts'
import { AddPersonDialog, EditPersonDialog, NAME, ROLE, SetPasswordDialog } from './dialogs.tsx'

const TEXT = {
  title: m('Who may sign in', 'Kto może się logować'),
  add: m('Add a person…', 'Dodaj osobę…'),
  last: m('Last sign-in', 'Ostatnie logowanie'),
  closed: m('closed', 'bez dostępu'),
  noPassword: m('no password', 'bez hasła'),
  edit: m('Change: {name}', 'Zmień: {name}'),
  password: m('New password: {name}', 'Nowe hasło: {name}'),
}

type Listed = PeopleOverview['people'][number]

function Actions({ person }: { person: Listed }): ReactNode {
  const look = { variant: 'quiet', small: true, iconOnly: true } as const
  const { name } = person
  return (
    <Row align="end">
      <Button
        {...look}
        icon={Pencil}
        label={sentence(TEXT.edit, { name })}
        onPress={() => openDialog(<EditPersonDialog person={person} />)}
      />
      <Button
        {...look}
        icon={KeyRound}
        label={sentence(TEXT.password, { name })}
        onPress={() => openDialog(<SetPasswordDialog person={person} />)}
      />
    </Row>
  )
}

function PeopleList(): ReactNode {
  const t = useT()
  const isAdministrator = useIsAdministrator()
  const roleOf = ({ role, member }: Listed): string => [t(ROLE_NAMES[role]), member].filter(Boolean).join(' · ')
  const add = (): void => openDialog(<AddPersonDialog />)
  return (
    <Panel
      title={TEXT.title}
      flush
      actions={isAdministrator && <Button small icon={UserPlus} label={TEXT.add} onPress={add} />}
    >
      <DataTable<Listed>
        label={TEXT.title}
        rows={useView(peopleView, {})?.people}
        rowKey={({ id }) => id}
        rowTone={({ maySignIn }) => (maySignIn ? undefined : 'muted')}
        empty={null}
        columns={[
          {
            header: NAME,
            wrap: true,
            sortBy: ({ name }) => name,
            cell: ({ id, name, maySignIn, hasPassword }) => (
              <>
                {name} {!maySignIn && <Badge label={TEXT.closed} />}
                {maySignIn && !hasPassword && <Badge tone="warning" label={TEXT.noPassword} />}
                <UnlistedBadge login={id} />
              </>
            ),
          },
          { header: LOGIN, cell: ({ id }) => id, sortBy: ({ id }) => id },
          { header: ROLE, cell: roleOf, sortBy: roleOf },
          { header: TEXT.last, cell: ({ signedInAt }) => <Time at={signedInAt} /> },
          isAdministrator && {
            header: COMMON.actions,
            hideHeader: true,
            width: 90,
            cell: (person) => <Actions person={person} />,
          },
        ]}
      />
    </Panel>
  )
}

export function People(): ReactNode {
  return (
    <Stack>
      <AccessAfterRestore />
      <PeopleList />
    </Stack>
  )
}
