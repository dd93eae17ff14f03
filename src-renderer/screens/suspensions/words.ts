import { capitalised, useMembers, useT, type Tone } from '#renderer/kit/index.ts'
import type { InstrumentSession } from '#shared/api/suspensions.ts'
import type { Recipient } from '#shared/records/notices.ts'
import { m, type Message } from '#shared/text/message.ts'

export const LABELS = {
  scope: m('Scope', 'Zakres'),
  ground: m('Ground', 'Podstawa'),
  expected: m('Expected to resume at', 'Przewidywane wznowienie o'),
}

export const SESSION_STATUSES: Record<InstrumentSession['status'], { label: Message; tone: Tone }> = {
  none: { label: m('no session', 'bez sesji'), tone: 'neutral' },
  ahead: { label: m('ahead', 'przed rozpoczęciem'), tone: 'accent' },
  running: { label: m('running', 'trwa'), tone: 'success' },
  closed: { label: m('closed', 'zakończona'), tone: 'neutral' },
  ended: { label: m('ended early', 'zakończona przed czasem'), tone: 'warning' },
  cancelled: { label: m('cancelled', 'odwołana'), tone: 'danger' },
}

export const BY_THE_BOARD = {
  by: 'board',
  done: m('The Board’s decision is recorded.', 'Zapisano decyzję Zarządu.'),
} as const

export function useRecipientName(): (recipient: Pick<Recipient, 'to' | 'member'>) => string {
  const t = useT()
  const members = useMembers()
  return ({ to, member }) =>
    member === null ? capitalised(t.term(`audience.${to}`)) : members.find(({ id }) => id === member)?.name || member
}

export const recipientKey = ({ to, member }: Pick<Recipient, 'to' | 'member'>): string => `${to} ${member ?? ''}`

export const isOwed = ({ status }: Pick<Recipient, 'status'>): boolean => status === 'owed'
