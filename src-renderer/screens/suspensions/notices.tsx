import './suspensions.css'
import { Check, Send } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Badge,
  Button,
  capitalised,
  Countdown,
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
import { addresseesOf, type Addressee } from '#shared/records/deliveries.ts'
import type { Notice, NoticeSubject, Recipient } from '#shared/records/notices.ts'
import { haltRulebook } from '#shared/rulebooks/index.ts'
import { basisOfNotice, tellNotice } from '#shared/story/notices.ts'
import { m } from '#shared/text/message.ts'
import { isInEarlierMinute } from '#shared/time.ts'
import { openWithdrawal } from './announce-dialog.tsx'
import { openDelivery } from './deliver-dialog.tsx'
import { ParagraphButton } from './paragraph-dialog.tsx'
import { UndeliverButton } from './undeliver-dialog.tsx'
import { isOwed, recipientKey, useRecipientName } from './words.ts'

const TEXT = {
  number: m('no. {number}', 'nr {number}'),
  text: m('Text of the notice', 'Treść powiadomienia'),
  deliver: m('Record delivery…', 'Zapisz doręczenie…'),
  shown: m('First shown at a member’s terminal:', 'Po raz pierwszy wyświetlone w terminalu członka:'),
  owed: m('owed', 'do doręczenia'),
  withdrawn: m('withdrawn', 'wycofane'),
  terminal: m('at a terminal', 'w terminalu'),
  told: m('{told} of {all} told', 'powiadomiono {told} z {all}'),
  withdraw: m('Withdraw…', 'Wycofaj…'),
}

const ROLL_TONES = { owed: 'warning', delivered: 'success', withdrawn: 'neutral' } as const

function Delivery({ addressee: { status, delivery } }: { addressee: Addressee }): ReactNode {
  const t = useT()
  if (!delivery)
    return status === 'owed' ? <Badge tone="warning" label={TEXT.owed} /> : <Badge label={TEXT.withdrawn} />
  return (
    <Badge tone="success" icon={Check}>
      {delivery.atTerminal ? t(TEXT.terminal) : t.term(`channel.${delivery.via}`)} <Time at={delivery.deliveredAt} />
      {isInEarlierMinute(delivery.deliveredAt, delivery.at) && (
        <TypedAt at={delivery.at} beside={delivery.deliveredAt} />
      )}
    </Badge>
  )
}

function AddresseeLine({ addressee }: { addressee: Addressee }): ReactNode {
  return (
    <li>
      <span className="truncate">{useRecipientName()(addressee)}</span>
      <Delivery addressee={addressee} />
    </li>
  )
}

/** The members as one line, which opens into a line for each: those who wait first. */
function Roll({ recipient }: { recipient: Recipient }): ReactNode {
  const t = useT()
  const [isOpen, setOpen] = useState(false)
  const { told = [], untold = [] } = Object.groupBy(addresseesOf(recipient), ({ delivery }) =>
    delivery ? 'told' : 'untold',
  )
  const count = t(TEXT.told, { told: told.length, all: told.length + untold.length })
  return (
    <li>
      <details className="suspensions-roll" onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>
          {t.title('audience.members')}
          {recipient.status === 'withdrawn' && <Badge label={TEXT.withdrawn} />}
          <Badge tone={ROLL_TONES[recipient.status]} label={count} />
        </summary>
        {isOpen && (
          <ul className="suspensions-recipients" tabIndex={0}>
            {[...untold, ...told].map((addressee) => (
              <AddresseeLine key={addressee.member} addressee={addressee} />
            ))}
          </ul>
        )}
      </details>
    </li>
  )
}

/** One notice of any kind: who has it, who still waits, and its text. */
export function NoticeCard({ notice, showsText }: { notice: Notice; showsText?: boolean }): ReactNode {
  const t = useT()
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
        {notice.recipients.map((recipient) =>
          recipient.roll ? (
            <Roll key={recipientKey(recipient)} recipient={recipient} />
          ) : (
            <AddresseeLine key={recipientKey(recipient)} addressee={recipient} />
          ),
        )}
      </ul>
      {notice.shownAt !== undefined && !notice.recipients.some(({ roll }) => roll) && (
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
            onPress={() => openDelivery({ subject: String(notice.number) })}
          />
        )}
        <Slot name="notice-actions" props={{ notice }} />
        <ParagraphButton notice={notice} />
        <UndeliverButton notice={notice} />
        {notice.facts.kind === 'announcement' && !notice.voided && (
          <Button small writes label={TEXT.withdraw} onPress={() => openWithdrawal(notice)} />
        )}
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
