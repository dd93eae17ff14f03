import './suspensions.css'
import { Check, Send } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  capitalised,
  Countdown,
  openDialog,
  Panel,
  Row,
  RuleLink,
  Stack,
  Time,
  TypedAt,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { Slot } from '#renderer/shell/slots.tsx'
import { noticesView } from '#shared/api/suspensions.ts'
import type { Notice, NoticeSubject, Recipient } from '#shared/records/notices.ts'
import { haltRulebook } from '#shared/rulebooks/index.ts'
import { basisOfNotice, tellNotice } from '#shared/story/notices.ts'
import { m } from '#shared/text/message.ts'
import { isInEarlierMinute } from '#shared/time.ts'
import { DeliverDialog } from './deliver-dialog.tsx'
import { isOwed, recipientKey, useRecipientName } from './words.ts'

const TEXT = {
  number: m('no. {number}', 'nr {number}'),
  text: m('Text of the notice', 'Treść powiadomienia'),
  deliver: m('Record delivery…', 'Zapisz doręczenie…'),
  shown: m('First shown at a member’s terminal:', 'Po raz pierwszy wyświetlone w terminalu członka:'),
  owed: m('owed', 'do doręczenia'),
  withdrawn: m('withdrawn', 'wycofane'),
}

function Delivery({ recipient: { status, delivery } }: { recipient: Recipient }): ReactNode {
  const t = useT()
  if (!delivery)
    return status === 'owed' ? <Badge tone="warning" label={TEXT.owed} /> : <Badge label={TEXT.withdrawn} />
  return (
    <Badge tone="success" icon={Check}>
      {t.term(`channel.${delivery.via}`)} <Time at={delivery.deliveredAt} />
      {isInEarlierMinute(delivery.deliveredAt, delivery.at) && (
        <TypedAt at={delivery.at} beside={delivery.deliveredAt} />
      )}
    </Badge>
  )
}

/** One notice of any kind: who has it, who still waits, and its text. */
export function NoticeCard({ notice, showsText }: { notice: Notice; showsText?: boolean }): ReactNode {
  const t = useT()
  const nameOf = useRecipientName()
  const { subject, body } = tellNotice(notice)
  const isWaiting = notice.recipients.some(isOwed)
  const stamp = (
    <span className="unit figure">
      {t(TEXT.number, { number: notice.number })} · <Time at={notice.draftedAt} />
    </span>
  )
  return (
    <Panel title={capitalised(t(subject))} actions={stamp}>
      <ul className="suspensions-recipients">
        {notice.recipients.map((recipient) => (
          <li key={recipientKey(recipient)}>
            <span className="truncate">{nameOf(recipient)}</span>
            <Delivery recipient={recipient} />
          </li>
        ))}
      </ul>
      {notice.shownAt !== undefined && (
        <small className="muted">
          {t(TEXT.shown)} <Time at={notice.shownAt} />
        </small>
      )}
      <details className="suspensions-text" open={showsText}>
        <summary>{t(TEXT.text)}</summary>
        <p className="prose">{t(body)}</p>
        <RuleLink rule={notice.rule} rulebook={haltRulebook(notice.market)} basis={basisOfNotice(notice.facts)} />
      </details>
      <Row>
        {isWaiting && (
          <Button
            variant="primary"
            icon={Send}
            writes
            label={TEXT.deliver}
            onPress={() => openDialog(<DeliverDialog notice={notice} />, 'deliver')}
          />
        )}
        <Slot name="notice-actions" props={{ notice }} />
        {isWaiting && notice.dueAt !== null && <Countdown to={notice.dueAt} />}
      </Row>
    </Panel>
  )
}

/** The notices about one subject, newest first; `empty` is drawn if there are none. */
export function Notices({ about: { thing, id }, empty }: { about: NoticeSubject; empty?: ReactNode }): ReactNode {
  const notices = useView(noticesView, { about: { thing, id } })
  if (!notices) return null
  if (notices.length === 0) return empty
  return (
    <Stack>
      {notices.map((notice) => (
        <NoticeCard key={notice.number} notice={notice} />
      ))}
    </Stack>
  )
}
