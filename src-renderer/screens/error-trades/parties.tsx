import { Check, Ellipsis, FileText, Pencil, Trash2, X } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  COMMON,
  DataTable,
  MemberName,
  MenuButton,
  NOTHING,
  openDialog,
  Panel,
  Time,
  useIsWritable,
  useT,
} from '#renderer/kit/index.ts'
import type { CaseFile, Party } from '#shared/api/error-trades.ts'
import { m } from '#shared/text/message.ts'
import { Contact, useMemberNames } from '../casework/index.ts'
import { openPaper } from '../papers/index.ts'
import { PartyCalls } from './party-calls.tsx'
import { CorrectStatementDialog, StatementDialog, VoidStatementDialog } from './statement-dialogs.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  parties: m('Parties', 'Strony'),
  party: m('Party, and whom to call', 'Strona i kontakt'),
  calls: m('Telephone confirmations', 'Potwierdzenia telefoniczne'),
  applicant: m('applicant', 'wnioskodawca'),
  consents: m('consents', 'zgoda'),
  refuses: m('refuses', 'odmowa'),
  silent: m('no answer', 'brak odpowiedzi'),
  record: m('Record…', 'Zapisz…'),
  recordOf: m('Record the statement of {member}', 'Zapisz oświadczenie: {member}'),
  more: m('Papers and corrections: {member}', 'Dokumenty i poprawki: {member}'),
  notification: m('Notification, with annex 4', 'Powiadomienie z załącznikiem 4'),
  decision: m('Decision', 'Decyzja'),
  correct: m('Correct the statement…', 'Popraw oświadczenie…'),
  void: m('Void the statement…', 'Unieważnij oświadczenie…'),
}

interface PartyProps {
  file: CaseFile
  party: Party
}

function Answer({ file: { record }, party: { member, statement } }: PartyProps): ReactNode {
  const t = useT()
  const name = useMemberNames()(member)
  const isWritable = useIsWritable()
  if (member === record.applicant) return <Badge label={TEXT.applicant} />
  if (statement) {
    return (
      <Badge tone={statement.consent ? 'success' : 'warning'} icon={statement.consent ? Check : X}>
        {t(statement.consent ? TEXT.consents : TEXT.refuses)} <Time at={statement.receivedAt} />
      </Badge>
    )
  }
  if (record.status !== 'notified' || !isWritable) return record.notified ? <Badge label={TEXT.silent} /> : NOTHING
  return (
    <Button
      small
      variant="primary"
      label={TEXT.record}
      aria-label={t(TEXT.recordOf, { member: name })}
      onPress={() => openDialog(<StatementDialog id={record.id} member={member} />)}
    />
  )
}

function PartyMenu({ file: { record }, party: { member, statement } }: PartyProps): ReactNode {
  const t = useT()
  const { id, status } = record
  const isApplicant = member === record.applicant
  const wasNotified = !isApplicant && record.notified !== null
  const slip = status === 'notified' && statement
  return (
    <MenuButton
      small
      iconOnly
      variant="quiet"
      icon={Ellipsis}
      label={t(TEXT.more, { member: useMemberNames()(member) })}
      actions={[
        isApplicant && {
          label: WORDS.annex3,
          icon: FileText,
          onAction: () => openPaper({ paper: 'cancellation-request', id }),
        },
        wasNotified && {
          label: TEXT.notification,
          icon: FileText,
          onAction: () => openPaper({ paper: 'cancellation-notification', id, member }),
        },
        !isApplicant && {
          label: WORDS.annex4,
          icon: FileText,
          onAction: () => openPaper({ paper: 'cancellation-statement', id, member }),
        },
        record.decided !== null &&
          (isApplicant || wasNotified) && {
            label: TEXT.decision,
            icon: FileText,
            onAction: () => openPaper({ paper: 'cancellation-decision', id, member }),
          },
        slip && {
          label: TEXT.correct,
          writes: true,
          icon: Pencil,
          onAction: () => openDialog(<CorrectStatementDialog id={id} statement={slip} />),
        },
        slip && {
          label: TEXT.void,
          writes: true,
          icon: Trash2,
          onAction: () => openDialog(<VoidStatementDialog id={id} member={member} />),
        },
      ]}
    />
  )
}

export function Parties({ file }: { file: CaseFile }): ReactNode {
  return (
    <Panel flush className="error-trades-parties">
      <DataTable
        label={TEXT.parties}
        columns={[
          {
            header: TEXT.party,
            cell: ({ member }) => (
              <div className="error-trades-party">
                <MemberName id={member} />
                <Contact member={member} />
              </div>
            ),
          },
          { header: COMMON.trades, wrap: true, cell: ({ trades }) => trades.join(', ') || NOTHING },
          { header: COMMON.contracts, align: 'right', cell: ({ contracts }) => contracts },
          { header: WORDS.statement, cell: (party) => <Answer file={file} party={party} /> },
          { header: TEXT.calls, wrap: true, cell: (party) => <PartyCalls file={file} party={party} /> },
          {
            header: COMMON.actions,
            hideHeader: true,
            width: 40,
            cell: (party) => <PartyMenu file={file} party={party} />,
          },
        ]}
        rows={file.parties}
        rowKey={({ member }) => member}
        empty={null}
      />
    </Panel>
  )
}
