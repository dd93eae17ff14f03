import { Phone } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Badge,
  DateTimeField,
  useClock,
  useIsLive,
  useMember,
  useMembers,
  useT,
  useView,
  type FieldProps,
  type Tone,
  type Translator,
} from '#renderer/kit/index.ts'
import { supervisorsView } from '#shared/api/error-trades.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import type { CaseStatus, WrongOrder } from '#shared/records/error-trades.ts'
import { m } from '#shared/text/message.ts'
import { printInstant, SECOND } from '#shared/time.ts'
import './error-trades.css'

const TEXT = {
  noPhone: m('no number on record', 'brak numeru'),
  receivedAt: m('Received at', 'Godzina wpływu'),
  fromPaper: m('From the fax’s header or the e-mail.', 'Z nagłówka faksu lub z e-maila.'),
  orNow: m('Empty means now.', 'Puste pole oznacza teraz.'),
  terms: m('{side} {quantity} at {price}', '{side} {quantity} po {price}'),
  noLimit: m('{side} {quantity} with no limit', '{side} {quantity} bez limitu'),
}

const TONES: Record<CaseStatus, Tone> = {
  requested: 'warning',
  notified: 'accent',
  late: 'neutral',
  withdrawn: 'neutral',
  cancelled: 'success',
  refused: 'neutral',
  voided: 'neutral',
}

export function StatusBadge({ status }: { status: CaseStatus }): ReactNode {
  return <Badge tone={TONES[status]} label={useT().term(`case.${status}`)} />
}

/** Without one, the member's own number. */
export function useSupervisingBroker(member: string | undefined): { name: string; phone: string } {
  const details = useMember(member)
  const supervisor = useView(supervisorsView, {})?.find((each) => each.member === member)
  return supervisor ?? { name: '', phone: details?.phone ?? '' }
}

/** Whom to ring at a member (MEM-3). */
export function Contact({ member }: { member: string }): ReactNode {
  const t = useT()
  const { name, phone } = useSupervisingBroker(member)
  return (
    <span className="error-trades-contact">
      <Phone />
      {phone ? <span className="figure">{phone}</span> : t(TEXT.noPhone)}
      {name && <span className="truncate">{name}</span>}
    </span>
  )
}

export function useMemberNames(): (ids: readonly string[]) => string {
  const members = useMembers()
  return (ids) => ids.map((id) => members.find((member) => member.id === id)?.name || id).join(', ')
}

/** LIVE-4: only a rehearsal takes an empty time as now. */
export function PaperTimeField({
  label = TEXT.receivedAt,
  hint = TEXT.fromPaper,
  ...props
}: Partial<FieldProps<string | undefined>> & Pick<FieldProps<string | undefined>, 'value' | 'onChange'>): ReactNode {
  const isLive = useIsLive()
  return (
    <DateTimeField label={label} hint={isLive || props.isRequired ? hint : TEXT.orNow} isRequired={isLive} {...props} />
  )
}

/** A live venue refuses a paper without its time, yet the consequence should be seen before that is typed. */
export function useStandInTime(): string | undefined {
  const [openedAt] = useState(() => printInstant(Math.floor(useClock.getState().now / SECOND - 1) * SECOND))
  return useIsLive() ? openedAt : undefined
}

export function tellTerms(t: Translator, { side, quantity, price }: WrongOrder): string {
  const values = { side: t.term(`side.${side}`), quantity }
  return price === null ? t(TEXT.noLimit, values) : t(TEXT.terms, { ...values, price: { money: price } })
}

/** All of them happen, or none. */
export function together(first: CommandInput, ...more: (CommandInput | false)[]): CommandInput {
  const rest = more.filter((command) => command !== false)
  return rest.length > 0 ? { cmd: 'batch', commands: [first, ...rest] } : first
}

export const given = (text: string): string | undefined => text.trim() || undefined
