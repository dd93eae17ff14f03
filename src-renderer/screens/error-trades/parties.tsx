import { Check, Ellipsis, FileText, Pencil, Phone, Trash2, X } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  DataTable,
  MemberName,
  MenuButton,
  NOTHING,
  openDialog,
  Panel,
  Row,
  sendCommand,
  Time,
  useT,
} from '#renderer/kit/index.ts'
import { openPaper } from '#renderer/screens/papers/index.tsx'
import type { CaseFile, Party } from '#shared/api/error-trades.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { m } from '#shared/text/message.ts'
import type { Instant } from '#shared/time.ts'
import { Contact, useMemberNames } from './parts.tsx'
import { CorrectStatementDialog, StatementDialog, VoidStatementDialog } from './statement-dialogs.tsx'
import { WORDS } from './words.ts'

const TEXT = {
  parties: m('Parties', 'Strony'),
  party: m('Party, and whom to ring', 'Strona i kontakt'),
  calls: m('Telephone confirmations', 'Potwierdzenia telefoniczne'),
  applicant: m('applicant', 'wnioskodawca'),
  consents: m('consents', 'zgoda'),
  refuses: m('refuses', 'odmowa'),
  silent: m('no answer', 'brak odpowiedzi'),
  record: m('Record…', 'Zapisz…'),
  recordOf: m('Record the statement of {member}', 'Zapisz oświadczenie: {member}'),
  called: m('Record the call to {member}: {about}', 'Zapisz rozmowę: {member}, {about}'),
  more: m('Papers and corrections: {member}', 'Dokumenty i poprawki: {member}'),
  notification: m('Notification, with annex 4', 'Powiadomienie z załącznikiem 4'),
  annex3: m('Request (annex 3)', 'Wniosek (załącznik 3)'),
  annex4: m('Statement (annex 4)', 'Oświadczenie (załącznik 4)'),
  decision: m('Decision', 'Decyzja'),
  correct: m('Correct the statement…', 'Popraw oświadczenie…'),
  void: m('Void the statement…', 'Unieważnij oświadczenie…'),
}

const ABOUT = {
  request: m('request', 'wniosek'),
  withdrawal: m('withdrawal', 'wycofanie'),
  notification: m('notification', 'powiadomienie'),
  statement: m('statement', 'oświadczenie'),
  decision: m('decision', 'decyzja'),
}

interface PartyProps {
  file: CaseFile
  party: Party
}

function Answer({ file: { record }, party: { member, statement } }: PartyProps): ReactNode {
  const t = useT()
  const name = useMemberNames()([member])
  if (member === record.applicant) return <Badge label={TEXT.applicant} />
  if (statement) {
    return (
      <Badge tone={statement.consent ? 'success' : 'warning'} icon={statement.consent ? Check : X}>
        {t(statement.consent ? TEXT.consents : TEXT.refuses)} <Time at={statement.receivedAt} />
      </Badge>
    )
  }
  if (record.status !== 'notified') return record.notified ? <Badge label={TEXT.silent} /> : NOTHING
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

interface Call {
  about: keyof typeof ABOUT
  at: Instant | null
  command: CommandInput
}

/** The confirmations of ERR-3, and the decision, which is a notice that goes by telephone (ERR-7). */
function callsOf({ file: { record, notices }, party: { member, calls } }: PartyProps): Call[] {
  const decisions = notices
    .filter(({ facts, channel }) => facts.kind === 'case-decision' && channel === 'telephone')
    .flatMap(({ number, recipients }) =>
      recipients
        .filter((recipient) => recipient.member === member)
        .map(({ delivery }): Call => ({
          about: 'decision',
          at: delivery?.deliveredAt ?? null,
          command: { cmd: 'notice.deliver', notice: number, member, via: 'telephone' },
        })),
    )
  return [
    ...calls.map(({ about, at }): Call => ({
      about,
      at,
      command: { cmd: 'cancellation.call', id: record.id, about, member },
    })),
    ...decisions,
  ]
}

const ORDER_OF_CALLS = Object.keys(ABOUT)

function Calls(props: PartyProps): ReactNode {
  const t = useT()
  const member = useMemberNames()([props.party.member])
  const calls = callsOf(props).toSorted((a, b) => ORDER_OF_CALLS.indexOf(a.about) - ORDER_OF_CALLS.indexOf(b.about))
  if (calls.length === 0) return NOTHING
  return (
    <Row className="error-trades-calls">
      {calls.map(({ about, at, command }) =>
        at === null ? (
          <Button
            key={about}
            small
            icon={Phone}
            label={ABOUT[about]}
            aria-label={t(TEXT.called, { member, about: t(ABOUT[about]) })}
            onPress={() => sendCommand(command)}
          />
        ) : (
          <span key={about} className="error-trades-called" title={t.value({ dateTime: at })}>
            <Check />
            {t(ABOUT[about])}
          </span>
        ),
      )}
    </Row>
  )
}

function More({ file: { record }, party: { member, statement } }: PartyProps): ReactNode {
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
      label={t(TEXT.more, { member: useMemberNames()([member]) })}
      actions={[
        isApplicant && {
          label: TEXT.annex3,
          icon: FileText,
          onAction: () => openPaper({ paper: 'cancellation-request', id }),
        },
        wasNotified && {
          label: TEXT.notification,
          icon: FileText,
          onAction: () => openPaper({ paper: 'cancellation-notification', id, member }),
        },
        !isApplicant && {
          label: TEXT.annex4,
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
          icon: Pencil,
          onAction: () => openDialog(<CorrectStatementDialog id={id} statement={slip} />),
        },
        slip && {
          label: TEXT.void,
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
          { header: WORDS.trades, wrap: true, cell: ({ trades }) => trades.join(', ') || NOTHING },
          { header: WORDS.contracts, align: 'right', cell: ({ contracts }) => contracts },
          { header: WORDS.statement, cell: (party) => <Answer file={file} party={party} /> },
          { header: TEXT.calls, wrap: true, cell: (party) => <Calls file={file} party={party} /> },
          {
            header: m('More', 'Więcej'),
            hideHeader: true,
            width: 40,
            cell: (party) => <More file={file} party={party} />,
          },
        ]}
        rows={file.parties}
        rowKey={({ member }) => member}
        empty={null}
      />
    </Panel>
  )
}
