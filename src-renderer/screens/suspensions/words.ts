import { capitalised, useMembers, useT } from '#renderer/kit/index.ts'
import type { Recipient } from '#shared/records/notices.ts'
import { m } from '#shared/text/message.ts'

export const LABELS = {
  scope: m('Scope', 'Zakres'),
  ground: m('Ground', 'Podstawa'),
  notices: m('Notices', 'Powiadomienia'),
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

export const recipientKey = ({ to, member }: Recipient): string => `${to} ${member ?? ''}`

export const isOwed = ({ status }: Recipient): boolean => status === 'owed'
