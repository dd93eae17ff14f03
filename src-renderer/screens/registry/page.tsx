import { Plus, ScrollText } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Badge,
  Button,
  COMMON,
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
  useT,
  useView,
} from '#renderer/kit/index.ts'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { certificatesView } from '#shared/api/registry.ts'
import { certificateKey, type Certificate } from '#shared/records/registry.ts'
import { m } from '#shared/text/message.ts'
import { Amendments, LABELS, LOT, NoSuchRecord, NothingFound, TwoLines } from '../casework/index.ts'
import { Accounts, MemberAccount } from './accounts.tsx'
import { CERTIFICATE_LABELS, KINDS, openCertificate, openVoidCertificate } from './certificate-dialog.tsx'
import { useRowFilter } from './use-row-filter.ts'
import { useYear } from './year-stepper.tsx'

const TEXT = {
  ofYear: m('Entered in {year}', 'Wpisane w {year} r.'),
  enter: m('Enter a certificate…', 'Wpisz świadectwo…'),
  search: m('Member, code or instrument', 'Członek, kod lub instrument'),
  certificates: m('Certificates', 'Świadectwa'),
  entered: m('Entered', 'Data wpisu'),
  voided: m('voided', 'unieważniony'),
  none: m('No certificate was entered in this year', 'W tym roku nie wpisano świadectw'),
  noneHint: m(
    'A certificate that is entered here creates rights for its owner.',
    'Wpisane tu świadectwo tworzy prawa majątkowe na koncie właściciela.',
  ),
  unknown: m('This venue has no member {id}', 'Na tej giełdzie nie ma członka {id}'),
}

function Certificates({ sought }: { sought: string }): ReactNode {
  const t = useT()
  const finds = useRowFilter(sought)
  const [year, stepper] = useYear()
  return (
    <Panel title={t(TEXT.ofYear, { year: String(year) })} actions={stepper} flush grow>
      <DataTable<Certificate>
        label={TEXT.certificates}
        virtual
        columns={[
          {
            header: CERTIFICATE_LABELS.number,
            wrap: true,
            cell: ({ id, kind, voided }) => (
              <TwoLines
                first={voided ? <s>{id}</s> : id}
                second={
                  <>
                    {t(KINDS[kind])}
                    <Amendments record={{ voided }} />
                  </>
                }
              />
            ),
          },
          { header: CERTIFICATE_LABELS.owner, cell: ({ owner }) => <MemberName id={owner} /> },
          LOT,
          { header: CERTIFICATE_LABELS.issuedOn, cell: ({ issuedOn }) => <Day date={issuedOn} /> },
          { header: TEXT.entered, cell: ({ date }) => <Day date={date} /> },
          {
            header: COMMON.actions,
            hideHeader: true,
            align: 'right',
            cell: (certificate) =>
              certificate.voided ? (
                <Badge label={TEXT.voided} />
              ) : (
                <Button small writes label={LABELS.void} onPress={() => openVoidCertificate(certificate)} />
              ),
          },
        ]}
        rows={useView(certificatesView, { year })?.filter(({ owner, instrument, id }) => finds(owner, instrument, id))}
        rowKey={certificateKey}
        empty={
          sought ? (
            <NothingFound sought={sought} />
          ) : (
            <EmptyState icon={ScrollText} title={TEXT.none} hint={TEXT.noneHint} />
          )
        }
      />
    </Panel>
  )
}

function Registry(): ReactNode {
  const [sought, setSought] = useState('')
  const actions = (
    <>
      <SearchField label={TEXT.search} value={sought} onChange={setSought} />
      <Button variant="primary" icon={Plus} writes label={TEXT.enter} onPress={openCertificate} />
    </>
  )
  return (
    <Page title={COMMON.registry} actions={actions} fill>
      <Tabs
        label={COMMON.registry}
        param="tab"
        tabs={[
          {
            id: 'accounts',
            label: COMMON.accounts,
            content: <Accounts sought={sought} />,
          },
          { id: 'certificates', label: TEXT.certificates, content: <Certificates sought={sought} /> },
        ]}
      />
    </Page>
  )
}

function AccountPage({ id }: { id: string }): ReactNode {
  const t = useT()
  const member = useMember(id)
  const back = routeTo('registry')
  if (!member) return <NoSuchRecord title={COMMON.registry} back={back} says={t(TEXT.unknown, { id })} />
  return (
    <Page
      title={member.name || id}
      subtitle={member.rspCode && t(LABELS.registryCode, { code: member.rspCode })}
      back={back}
    >
      <MemberAccount member={id} />
    </Page>
  )
}

export function RegistryPage({ path: [id] }: ScreenProps): ReactNode {
  return id === undefined ? <Registry /> : <AccountPage id={id} />
}
