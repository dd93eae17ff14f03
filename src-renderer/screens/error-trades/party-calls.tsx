import { Check, Phone } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, NOTHING, Row, sendCommand, useT } from '#renderer/kit/index.ts'
import type { CaseFile, Party } from '#shared/api/error-trades.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { m } from '#shared/text/message.ts'
import type { Instant } from '#shared/time.ts'
import { useMemberNames } from '../casework/index.ts'

const TEXT = {
  called: m('Record the call to {member}: {about}', 'Zapisz rozmowę: {member}, {about}'),
}

const ABOUT = {
  request: m('request', 'wniosek'),
  withdrawal: m('withdrawal', 'wycofanie'),
  notification: m('notification', 'powiadomienie'),
  statement: m('statement', 'oświadczenie'),
  decision: m('decision', 'decyzja'),
}

interface CallsProps {
  file: CaseFile
  party: Party
}

interface Call {
  about: keyof typeof ABOUT
  at: Instant | null
  command: CommandInput
}

/** The confirmations of ERR-3, and the decision, which is a notice that goes by telephone (ERR-7). */
function callsOf({ file: { record, notices }, party: { member, calls } }: CallsProps): Call[] {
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

/** A button for each call that is still owed, and a tick for each that was made. */
export function PartyCalls(props: CallsProps): ReactNode {
  const t = useT()
  const member = useMemberNames()(props.party.member)
  const calls = callsOf(props).toSorted((a, b) => ORDER_OF_CALLS.indexOf(a.about) - ORDER_OF_CALLS.indexOf(b.about))
  if (calls.length === 0) return NOTHING
  return (
    <Row className="error-trades-calls">
      {calls.map(({ about, at, command }) =>
        at === null ? (
          <Button
            key={about}
            small
            writes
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
