import { useState, type ReactNode } from 'react'
import {
  capitalised,
  CheckboxField,
  Columns,
  DateTimeField,
  DecisionDialog,
  Dialog,
  EmptyState,
  Row,
  SelectField,
  useMembers,
  openDialog,
  useT,
  useVenue,
  useView,
} from '#renderer/kit/index.ts'
import { Slot } from '#renderer/shell/slots.tsx'
import { supervisorsView } from '#shared/api/error-trades.ts'
import { noticesView } from '#shared/api/suspensions.ts'
import type { InputOf } from '#shared/commands/index.ts'
import type { Notice, Recipient } from '#shared/records/notices.ts'
import { tellNotice } from '#shared/story/index.ts'
import type { Duty } from '#shared/records/duties.ts'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import { CHANNELS, type Audience, type Channel } from '#shared/vocabulary.ts'
import { useIsTerminalOff } from '../venue/index.ts'
import { isOwed, recipientKey, useRecipientName } from './words.ts'

declare module '#renderer/shell/slots.tsx' {
  interface Slots {
    /** Buttons beside a notice, such as its PDF or e-mail. */
    'notice-actions': { notice: Notice }
  }
}

const TEXT = {
  title: m('Delivery of notice {number}', 'Doręczenie powiadomienia nr {number}'),
  confirm: m('Record delivery', 'Zapisz doręczenie'),
  done: m('The delivery is recorded.', 'Zapisano doręczenie.'),
  via: m('How: {recipient}', 'Sposób: {recipient}'),
  at: m('Delivered at', 'Godzina doręczenia'),
  atHint: m('Empty means now.', 'Puste pole oznacza teraz.'),
  who: m('Tick those who have it, and say how they got it.', 'Zaznacz, kto je otrzymał i w jaki sposób.'),
  terminalOff: m(
    'The member terminal is off, so nobody can read it there.',
    'Terminal członków jest wyłączony, więc nikt go tam nie przeczyta.',
  ),
  nobody: m('Tick at least one recipient.', 'Zaznacz co najmniej jednego adresata.'),
  notOwed: m('Nobody waits for this notice any more', 'Nikt już nie czeka na to powiadomienie'),
}

const USUAL_CHANNELS: Record<Audience, Channel> = {
  members: 'system',
  public: 'website',
  knf: 'email',
  clearing: 'email',
  member: 'email',
}
const CHANNEL_OPTIONS = CHANNELS.map((value) => ({ value, label: TERMS[`channel.${value}`] }))

/** The number or address at which a recipient is reached in the chosen way. */
function useAddress(): (recipient: Recipient, via: Channel) => string | undefined {
  const profile = useVenue()?.profile
  const members = useMembers()
  const supervisors = useView(supervisorsView, {})
  return ({ to, member }, via) => {
    const contacts = members.find(({ id }) => id === member)
    const supervisor = supervisors?.find((one) => one.member === member)
    if (via === 'telephone') return supervisor ? `${supervisor.name}, ${supervisor.phone}` : contacts?.phone
    if (via === 'fax') return contacts?.fax
    if (via !== 'email') return undefined
    return to === 'knf' ? profile?.knfEmail : to === 'clearing' ? profile?.clearingEmail : contacts?.email
  }
}

/** HALT-8: how and when each recipient got a notice. */
export function DeliverDialog({ notice }: { notice: Notice }): ReactNode {
  const t = useT()
  const nameOf = useRecipientName()
  const addressOf = useAddress()
  const isTerminalOff = useIsTerminalOff()
  const [deliveredAt, setDeliveredAt] = useState<string>()
  const [lines, setLines] = useState(() =>
    notice.recipients
      .filter(isOwed)
      .map((recipient) => ({ recipient, isTicked: true, via: notice.channel ?? USUAL_CHANNELS[recipient.to] })),
  )
  const commands = lines
    .filter(({ isTicked }) => isTicked)
    .map(({ recipient: { to, member }, via }): InputOf<'notice.deliver'> => ({
      cmd: 'notice.deliver',
      notice: notice.number,
      to,
      member: member ?? undefined,
      via,
      deliveredAt,
    }))
  const { subject, body } = tellNotice(notice)

  return (
    <DecisionDialog
      title={t(TEXT.title, { number: notice.number })}
      confirm={TEXT.confirm}
      done={TEXT.done}
      command={commands.length > 1 ? { cmd: 'batch', commands } : (commands[0] ?? null)}
    >
      <div className="suspensions-letter">
        <strong>{capitalised(t(subject))}</strong>
        <p className="prose">{t(body)}</p>
        <Row>
          <Slot name="notice-actions" props={{ notice }} />
        </Row>
      </div>
      <p className={commands.length > 0 ? 'field-label' : 'field-error'}>
        {t(commands.length > 0 ? TEXT.who : TEXT.nobody)}
      </p>
      {lines.map((line, index) => (
        <Columns key={recipientKey(line.recipient)} template="1fr 180px" className="suspensions-delivery">
          <CheckboxField
            label={nameOf(line.recipient)}
            hint={line.via === 'system' && isTerminalOff ? TEXT.terminalOff : addressOf(line.recipient, line.via)}
            autoFocus={index === 0}
            value={line.isTicked}
            onChange={(isTicked) => setLines(lines.with(index, { ...line, isTicked }))}
          />
          <SelectField
            label={t(TEXT.via, { recipient: nameOf(line.recipient) })}
            hideLabel
            isDisabled={!line.isTicked}
            options={CHANNEL_OPTIONS}
            value={line.via}
            onChange={(via) => setLines(lines.with(index, { ...line, via }))}
          />
        </Columns>
      ))}
      <DateTimeField label={TEXT.at} hint={TEXT.atHint} value={deliveredAt} onChange={setDeliveredAt} />
    </DecisionDialog>
  )
}

/** The same, from a duty, which knows only the notice's number. */
export function DeliverOwedDialog({ number }: { number: number }): ReactNode {
  const t = useT()
  const notices = useView(noticesView, {})
  const [notice, setNotice] = useState<Notice>()
  const owed = notices?.find((one) => one.number === number && one.recipients.some(isOwed))
  if (owed && !notice) setNotice(owed)
  if (notice) return <DeliverDialog notice={notice} />
  return (
    notices && (
      <Dialog size="small" title={t(TEXT.title, { number })}>
        <EmptyState title={TEXT.notOwed} />
      </Dialog>
    )
  )
}

export const openDelivery = ({ subject }: Duty): void =>
  openDialog(<DeliverOwedDialog number={Number(subject)} />, 'deliver')
