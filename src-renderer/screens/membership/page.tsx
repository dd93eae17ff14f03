import { FileCheck, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  COMMON,
  DataTable,
  EmptyState,
  MemberName,
  navigate,
  openDialog,
  Page,
  Panel,
  routeTo,
  StampTime,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { applicationsView } from '#shared/api/membership.ts'
import { CHECKLISTS } from '#shared/records/membership.ts'
import { subjectOf } from '#shared/text/membership.ts'
import { m } from '#shared/text/message.ts'
import { PaperButton } from '../papers/index.ts'
import { membershipOf, NewApplicantDialog } from './application-dialogs.tsx'
import { STATUSES, WORDS } from './words.ts'

const TEXT = {
  applicant: m('Applicant', 'Wnioskodawca'),
  kind: m('Applies for', 'Przedmiot wniosku'),
  decided: m('Resolution', 'Uchwała'),
  checklist: m('Checklist', 'Lista kontrolna'),
  none: m('No applications', 'Nie ma wniosków'),
  hint: m(
    'A firm applies twice: for membership of the RIF, and then for admission to trade.',
    'Podmiot składa dwa wnioski: o członkostwo na RIF, a potem o dopuszczenie do działania.',
  ),
  first: m('Blank annex 1', 'Pusty załącznik nr 1'),
  second: m('Blank annex 2', 'Pusty załącznik nr 2'),
}

export function ApplicationsPage(): ReactNode {
  const t = useT()
  const applications = useView(applicationsView, {})
  const actions = (
    <>
      <PaperButton paper="membership-application" label={TEXT.first} />
      <PaperButton paper="admission-application" label={TEXT.second} />
      <Button
        variant="primary"
        icon={Plus}
        writes
        label={WORDS.newApplicant}
        onPress={() => openDialog(<NewApplicantDialog />)}
      />
    </>
  )
  return (
    <Page title={WORDS.applications} back={routeTo('members')} actions={actions} fill>
      <Panel flush grow>
        <DataTable
          label={WORDS.applications}
          rows={applications}
          rowKey={({ member, kind, number }) => `${kind} ${number} ${member}`}
          onSelect={({ member }) => navigate(membershipOf(member))}
          empty={<EmptyState icon={FileCheck} title={TEXT.none} hint={TEXT.hint} />}
          columns={[
            { header: TEXT.applicant, cell: ({ member }) => <MemberName id={member} /> },
            { header: TEXT.kind, cell: (application) => t(subjectOf(application)) },
            { header: WORDS.received, cell: ({ filed }) => <StampTime stamp={filed} date /> },
            {
              header: TEXT.checklist,
              align: 'right',
              cell: ({ kind, checked }) => `${checked.length} / ${CHECKLISTS[kind].length}`,
            },
            { header: COMMON.status, cell: ({ status }) => <Badge {...STATUSES[status]} /> },
            { header: TEXT.decided, cell: ({ decided }) => decided && <StampTime stamp={decided} date /> },
          ]}
        />
      </Panel>
    </Page>
  )
}
