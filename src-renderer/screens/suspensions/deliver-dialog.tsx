import './suspensions.css'
import { useMemo, useState, type ReactNode } from 'react'
import {
  Button,
  Callout,
  capitalised,
  CheckboxField,
  Columns,
  DateTimeField,
  DecisionDialog,
  Dialog,
  EmptyState,
  openDialog,
  Row,
  SelectField,
  useMembers,
  useT,
  useVenue,
  useView,
  type Words,
} from '#renderer/kit/index.ts'
import { Slot } from '#renderer/shell/slots.tsx'
import { supervisorsView } from '#shared/api/error-trades.ts'
import { noticesView } from '#shared/api/suspensions.ts'
import { addressFault } from '#shared/email.ts'
import { addresseesOf } from '#shared/records/deliveries.ts'
import type { Duty } from '#shared/records/duties.ts'
import type { Notice } from '#shared/records/notices.ts'
import { tellNotice } from '#shared/story/index.ts'
import { joined } from '#shared/story/phrases.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import { sentence } from '#shared/text/translate.ts'
import type { Channel } from '#shared/vocabulary.ts'
import { useIsTerminalOff } from '../venue/index.ts'
import { deliveryCommands, linesOf, type Directory, type Line } from './delivery-lines.ts'
import { ParagraphButton } from './paragraph-dialog.tsx'
import { isOwed, useRecipientName } from './words.ts'

declare module '#renderer/shell/slots.tsx' {
  interface Slots {
    /** Buttons beside a notice, such as its PDF or e-mail. */
    'notice-actions': { notice: Notice }
  }
}

const TEXT = {
  title: m('Delivery of notice {number}', 'Doręczenie powiadomienia nr {number}'),
  confirm: m('Record delivery', 'Zapisz doręczenie'),
  confirmAll: m('Record delivery to all by e-mail', 'Zapisz doręczenie wszystkim e-mailem'),
  done: m('The delivery is recorded.', 'Zapisano doręczenie.'),
  via: m('How: {recipient}', 'Sposób: {recipient}'),
  at: m('Delivered at', 'Godzina doręczenia'),
  atHint: m('Empty means now.', 'Puste pole oznacza teraz.'),
  who: m('Tick those who have it, and say how they got it.', 'Zaznacz, kto je otrzymał i w jaki sposób.'),
  whoIfNotAll: m('If only some have it, tick them.', 'Jeśli mają je tylko niektórzy, zaznacz ich.'),
  terminalOff: m(
    'The member terminal is off, so nobody can read it there.',
    'Terminal członków jest wyłączony, więc nikt go tam nie przeczyta.',
  ),
  notOwed: m('Nobody waits for this notice any more', 'Nikt już nie czeka na to powiadomienie'),
  group: m('The {count} members in the e-mail', 'Członkowie giełdy w e-mailu ({count})'),
  oneByOne: m('List them one by one', 'Pokaż każdego osobno'),
  tickAll: m('Tick all', 'Zaznacz wszystkich'),
  endedMeanwhile: m(
    'What it tells of ended at {endedAt}. If you sent it before then, enter when: its recipients are then owed a notice of the end.',
    'To, o czym powiadamia, przestało obowiązywać {endedAt}. Jeśli wysłano je wcześniej, wpisz godzinę: adresatom należy się wtedy powiadomienie o końcu.',
  ),
  noNumber: m('No number is on file.', 'W aktach nie ma numeru.'),
  noAddress: m('No e-mail address is on file.', 'W aktach nie ma adresu e-mail.'),
}

const STANDING = {
  seen: m('{count} saw it at a terminal', 'wyświetlone w terminalu: {count}'),
  told: m('{count, plural, one {# was} other {# were}} told already', 'już powiadomieni: {count}'),
  mailed: m('{count, plural, one {# is} other {# are}} in the e-mail', 'w e-mailu: {count}'),
  called: m('telephone {count, plural, one {this one} other {these #}}', 'do powiadomienia telefonicznie: {count}'),
  faxed: m('fax {count, plural, one {this one} other {these #}}', 'do powiadomienia faksem: {count}'),
}

/** Where the members stand: `52 saw it at a terminal; 16 are in the e-mail; telephone these 2`. */
function standingOf(notice: Notice, lines: Line[]): Sentence {
  const reached = notice.recipients.flatMap(addresseesOf).filter(({ member, delivery }) => member !== null && delivery)
  const seen = reached.filter(({ delivery }) => delivery?.atTerminal).length
  const waiting = (via: Channel): number =>
    lines.filter(({ channels }) => channels[0] === via).flatMap(({ members }) => members).length
  const counts = [
    [STANDING.seen, seen],
    [STANDING.told, reached.length - seen],
    [STANDING.mailed, waiting('email')],
    [STANDING.called, waiting('telephone')],
    [STANDING.faxed, waiting('fax')],
  ] as const
  return joined(
    counts.map(([words, count]) => count > 0 && sentence(words, { count })),
    '; ',
  )
}

const MOST_CODES = 8

function hintOf({ isGroup, members, contacts, channels }: Line, via: Channel): Words {
  if (isGroup) return members.slice(0, MOST_CODES).join(', ') + (members.length > MOST_CODES ? ', …' : '')
  const isDialled = members.length > 0 && (via === 'telephone' || via === 'fax')
  const contact = contacts[via] || (isDialled && sentence(TEXT.noNumber))
  const lacksAddress = members.length === 0 && contacts.email === '' && !channels.includes('email')
  return joined([contact, addressFault(contacts.email ?? ''), lacksAddress && sentence(TEXT.noAddress)], ' · ')
}

function Deliveries({ notice, directory }: { notice: Notice; directory: Directory }): ReactNode {
  const t = useT()
  const nameOf = useRecipientName()
  const isTerminalOff = useIsTerminalOff()
  const [deliveredAt, setDeliveredAt] = useState<string>()
  const [isOneByOne, setOneByOne] = useState(false)
  const [ticked, setTicked] = useState<readonly string[]>([])
  const [chosen, setChosen] = useState<Partial<Record<string, Channel>>>({})

  const lines = useMemo(() => linesOf(notice, directory, isOneByOne), [notice, directory, isOneByOne])
  const rows = lines.map((line) => ({
    line,
    via: chosen[line.key] ?? line.channels[0],
    isTicked: ticked.includes(line.key),
    name: line.isGroup
      ? t(TEXT.group, { count: line.members.length })
      : nameOf({ to: line.to, member: line.members[0] ?? null }),
  }))
  // When all is well it takes one press, of a button that says what is being vouched for.
  const isAllByMail = ticked.length === 0 && !isOneByOne && rows.length > 0 && rows.every(({ via }) => via === 'email')
  const commands = deliveryCommands(
    notice.number,
    rows.filter(({ isTicked }) => isTicked || isAllByMail),
    deliveredAt,
  )
  const { subject, body } = tellNotice(notice)
  const standing = t(standingOf(notice, lines))
  const end = notice.ends?.findLast(({ cause }) => cause === 'over')
  const hasGroup = lines.some(({ isGroup }) => isGroup)

  return (
    <DecisionDialog
      title={t(TEXT.title, { number: notice.number })}
      confirm={isAllByMail ? TEXT.confirmAll : TEXT.confirm}
      done={TEXT.done}
      command={commands.length > 1 ? { cmd: 'batch', commands } : (commands[0] ?? null)}
    >
      <div className="suspensions-letter">
        <strong>{capitalised(t(subject))}</strong>
        <p className="prose">{t(body)}</p>
        <Row>
          <Slot name="notice-actions" props={{ notice }} />
          <ParagraphButton notice={notice} />
        </Row>
      </div>
      {standing !== '' && (
        <Callout tone="neutral" title={`${capitalised(standing)}.`}>
          {isTerminalOff && t(TEXT.terminalOff)}
        </Callout>
      )}
      {end && rows.length > 0 && (
        <Callout tone="warning">{t(TEXT.endedMeanwhile, { endedAt: { dateTime: end.at } })}</Callout>
      )}
      {rows.length === 0 ? (
        <Callout tone="success" title={TEXT.notOwed} />
      ) : (
        <p className="field-label">{t(isAllByMail ? TEXT.whoIfNotAll : TEXT.who)}</p>
      )}
      {rows.map(({ line, via, isTicked, name }, index) => (
        <Columns key={line.key} template="1fr 160px" className="suspensions-delivery">
          <CheckboxField
            label={name}
            hint={t(hintOf(line, via))}
            autoFocus={index === 0 && ticked.length === 0}
            value={isTicked}
            onChange={(isOn) => setTicked(isOn ? [...ticked, line.key] : ticked.filter((key) => key !== line.key))}
          />
          <SelectField
            label={t(TEXT.via, { recipient: name })}
            hideLabel
            options={line.channels.map((value) => ({ value, label: TERMS[`channel.${value}`] }))}
            value={via}
            onChange={(channel) => setChosen({ ...chosen, [line.key]: channel })}
          />
        </Columns>
      ))}
      {(rows.length > 1 || hasGroup) && (
        <Row>
          <Button small label={TEXT.tickAll} onPress={() => setTicked(lines.map(({ key }) => key))} />
          {hasGroup && <Button small label={TEXT.oneByOne} onPress={() => setOneByOne(true)} />}
        </Row>
      )}
      <DateTimeField label={TEXT.at} hint={TEXT.atHint} value={deliveredAt} onChange={setDeliveredAt} />
    </DecisionDialog>
  )
}

function useDirectory(): Directory | undefined {
  const profile = useVenue()?.profile
  const members = useMembers()
  const supervisors = useView(supervisorsView, {})
  return useMemo(
    () =>
      profile &&
      supervisors && {
        profile,
        members: new Map(members.map((member) => [member.id, member])),
        supervisors: new Map(supervisors.map((one) => [one.member, one])),
      },
    [profile, members, supervisors],
  )
}

/** HALT-8: how and when each recipient got a notice. It follows the notice, since terminals report meanwhile. */
export function DeliverOwedDialog({ number }: { number: number }): ReactNode {
  const t = useT()
  const directory = useDirectory()
  const notices = useView(noticesView, {})
  const notice = notices?.find((one) => one.number === number)
  const [wasOwed, setWasOwed] = useState(false)
  if (!wasOwed && notice?.recipients.some(isOwed)) setWasOwed(true)
  if (!notices || !directory) return null
  if (notice && wasOwed) return <Deliveries notice={notice} directory={directory} />
  return (
    <Dialog size="small" title={t(TEXT.title, { number })}>
      <EmptyState title={TEXT.notOwed} />
    </Dialog>
  )
}

export const openDelivery = ({ subject }: Pick<Duty, 'subject'>): void =>
  openDialog(<DeliverOwedDialog number={Number(subject)} />, 'deliver')
