import { EyeOff } from 'lucide-react'
import type { ComponentProps, ReactNode } from 'react'
import {
  Callout,
  CheckboxField,
  DecisionDialog,
  EventList,
  MemberName,
  RuleLink,
  useFigures,
  useForm,
  useIsLive,
  useMembers,
  useT,
} from '#renderer/kit/index.ts'
import type { InputOf } from '#shared/commands/index.ts'
import { readAddresses } from '#shared/email.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { PaperTimeField } from '../casework/index.ts'
import { usePlaceholderTimeInCase } from './placeholder-time.ts'

const TEXT = {
  title: m('Notify the other parties', 'Powiadomienie pozostałych stron'),
  confirm: m('Notify the parties', 'Powiadom strony'),
  isSent: m('The e-mails have gone out', 'E-maile zostały wysłane'),
  isSentHint: m(
    'Otherwise each waits in the case as a draft, until you record its delivery.',
    'W przeciwnym razie każdy czeka w sprawie jako szkic, aż zapiszesz doręczenie.',
  ),
  noAddress: m(
    'No e-mail address is on file for {name}, so no draft could have reached it.',
    'W aktach nie ma adresu e-mail członka {name}, więc szkic nie mógł do niego dotrzeć.',
  ),
  trades: m(
    '{count, plural, one {trade} other {trades}} {numbers}',
    '{count, plural, one {transakcja} few {transakcje} many {transakcje} other {transakcje}} {numbers}',
  ),
  secret: m(
    'Each party learns only the instrument, its own trades and the deadline; all members learn the instrument. Nobody learns who asked.',
    'Każda strona pozna tylko instrument, swoje transakcje i termin, a wszyscy członkowie – instrument. Nikt nie pozna wnioskodawcy.',
  ),
}

const SENT_AT = {
  label: m('Notification sent at', 'Godzina wysłania powiadomienia'),
  hint: m(
    'From then the parties have {statementTime}{amended}.',
    'Od niej biegnie stronom termin {statementTime}{amended}.',
  ),
  orLater: m('Leave it empty to notify from the case.', 'Zostaw puste, aby powiadomić z poziomu sprawy.'),
}

interface SentAtProps extends Omit<ComponentProps<typeof PaperTimeField>, 'label' | 'hint'> {
  isOptional?: boolean
}

export function SentAtField({ isOptional, ...props }: SentAtProps): ReactNode {
  const figures = useFigures()
  const hint = isOptional && props.value === undefined ? SENT_AT.orLater : figures(SENT_AT.hint)
  return <PaperTimeField label={SENT_AT.label} hint={hint} {...(isOptional && { isRequired: false })} {...props} />
}

export const notifyCommand = (
  id: string,
  sentAt: string | undefined,
  isSent: boolean,
): InputOf<'cancellation.notify'> => ({
  cmd: 'cancellation.notify',
  id,
  sentAt,
  ...(isSent && { via: 'email', partiesOnly: true }),
})

export function NotifyConsequence({ events }: { events: VenueEvent[] }): ReactNode {
  const t = useT()
  if (!events.some(({ type }) => type === 'case.notified')) return events.length > 0 && <EventList events={events} />
  const recipients = events.flatMap((event) =>
    event.type === 'notice.drafted' && event.notice.facts.kind === 'case-notification' ? event.notice.recipients : [],
  )
  return (
    <>
      <EventList events={events.filter(({ type }) => type.startsWith('case.'))} />
      <ul className="error-trades-list">
        {recipients.map(({ member, trades }) => (
          <li key={member}>
            <MemberName id={member} />
            <span className="muted">{t(TEXT.trades, { count: trades.length, numbers: trades.join(', ') })}</span>
          </li>
        ))}
      </ul>
      <Callout tone="neutral" icon={EyeOff}>
        {t(TEXT.secret)} <RuleLink rule="ERR-4" />
      </Callout>
    </>
  )
}

export function NotifyDialog({ id }: { id: string }): ReactNode {
  const isLive = useIsLive()
  const placeholder = usePlaceholderTimeInCase(id)
  const form = useForm<{ sentAt?: string; isSent: boolean }>({ isSent: !isLive })
  const { sentAt, isSent } = form.values
  const members = useMembers()
  const unreached = (events: VenueEvent[]): Sentence[] =>
    members
      .filter(({ email }) => readAddresses(email).addresses.length === 0)
      .filter(({ id: party }) => events.some((event) => event.type === 'notice.delivered' && event.member === party))
      .map((party) => sentence(TEXT.noAddress, { name: party.name || party.id }))
  return (
    <DecisionDialog
      title={TEXT.title}
      confirm={TEXT.confirm}
      command={sentAt || !isLive ? notifyCommand(id, sentAt, isSent) : null}
      draft={notifyCommand(id, placeholder, isSent)}
      warnings={isLive ? unreached : []}
      consequence={(events) => <NotifyConsequence events={events} />}
    >
      <SentAtField autoFocus {...form.field('sentAt')} />
      <CheckboxField label={TEXT.isSent} hint={TEXT.isSentHint} {...form.field('isSent')} />
    </DecisionDialog>
  )
}
