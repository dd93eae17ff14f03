import { Plus, ScrollText } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Button,
  Callout,
  DataTable,
  Day,
  EmptyState,
  MemberName,
  Page,
  Panel,
  routeTo,
  SearchField,
  Tabs,
  useMember,
  useMembers,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { certificatesView } from '#shared/api/registry.ts'
import type { Certificate } from '#shared/records/registry.ts'
import { m } from '#shared/text/message.ts'
import { searchFor } from '#shared/text/search.ts'
import { LOT, TwoLines } from '../otc/deal-cells.tsx'
import { Accounts, MemberAccount } from './accounts.tsx'
import { CERTIFICATE_LABELS, KINDS, openCertificate } from './certificate-dialog.tsx'
import { useYear } from './year-stepper.tsx'

const TEXT = {
  title: m('Registry', 'Rejestr'),
  enter: m('Enter a certificate…', 'Wpisz świadectwo…'),
  search: m('Member, code or instrument', 'Członek, kod lub instrument'),
  accounts: m('Accounts', 'Konta'),
  certificates: m('Certificates', 'Świadectwa'),
  entered: m('Entered', 'Data wpisu'),
  none: m('No certificates', 'Brak świadectw'),
  noneHint: m(
    'A certificate that is entered here creates rights for its owner.',
    'Wpisane tu świadectwo tworzy prawa majątkowe na koncie właściciela.',
  ),
  code: m('Registry code: {code}', 'Kod RŚP: {code}'),
  unknown: m('This venue has no member {id}.', 'Na tej giełdzie nie ma członka {id}.'),
}

type Finder = (member: string, ...more: string[]) => boolean

function Certificates({ finds }: { finds: Finder }): ReactNode {
  const t = useT()
  const [year, stepper] = useYear()
  return (
    <Panel title={TEXT.certificates} actions={stepper} flush grow>
      <DataTable<Certificate>
        label={TEXT.certificates}
        virtual
        columns={[
          {
            header: CERTIFICATE_LABELS.number,
            wrap: true,
            cell: ({ id, kind }) => <TwoLines first={id} second={t(KINDS[kind])} />,
          },
          { header: CERTIFICATE_LABELS.owner, cell: ({ owner }) => <MemberName id={owner} /> },
          LOT,
          { header: CERTIFICATE_LABELS.issuedOn, cell: ({ issuedOn }) => <Day date={issuedOn} /> },
          { header: TEXT.entered, cell: ({ date }) => <Day date={date} /> },
        ]}
        rows={useView(certificatesView, { year })?.filter(({ owner, instrument, id }) => finds(owner, instrument, id))}
        rowKey={({ id }) => id}
        empty={<EmptyState icon={ScrollText} title={TEXT.none} hint={TEXT.noneHint} />}
      />
    </Panel>
  )
}

function Registry(): ReactNode {
  const [sought, setSought] = useState('')
  const names = new Map(useMembers().map(({ id, name, rspCode }) => [id, `${id} ${name} ${rspCode}`]))
  const matches = searchFor(sought)
  const finds: Finder = (member, ...more) => matches([names.get(member), ...more].join(' '))
  const actions = (
    <>
      <SearchField label={TEXT.search} value={sought} onChange={setSought} />
      <Button variant="primary" icon={Plus} label={TEXT.enter} onPress={openCertificate} />
    </>
  )
  return (
    <Page title={TEXT.title} actions={actions} fill>
      <Tabs
        label={TEXT.title}
        param="tab"
        tabs={[
          {
            id: 'accounts',
            label: TEXT.accounts,
            content: <Accounts only={({ member, instrument }) => finds(member, instrument)} />,
          },
          { id: 'certificates', label: TEXT.certificates, content: <Certificates finds={finds} /> },
        ]}
      />
    </Page>
  )
}

function AccountPage({ id }: { id: string }): ReactNode {
  const t = useT()
  const member = useMember(id)
  return (
    <Page
      title={member?.name || id}
      subtitle={member?.rspCode && t(TEXT.code, { code: member.rspCode })}
      back={routeTo('registry')}
    >
      {member ? <MemberAccount member={id} /> : <Callout tone="neutral">{t(TEXT.unknown, { id })}</Callout>}
    </Page>
  )
}

export default function RegistryPage({ path: [id] }: ScreenProps): ReactNode {
  return id === undefined ? <Registry /> : <AccountPage id={id} />
}
