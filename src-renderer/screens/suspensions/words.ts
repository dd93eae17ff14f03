import { capitalised, useListedInstruments, useMembers, useT } from '#renderer/kit/index.ts'
import type { Recipient } from '#shared/records/notices.ts'
import type { Suspension } from '#shared/records/supervision.ts'
import { m } from '#shared/text/message.ts'

export const LABELS = {
  scope: m('Scope', 'Zakres'),
  ground: m('Ground', 'Podstawa'),
  reason: m('Reason', 'Uzasadnienie'),
  notices: m('Notices', 'Powiadomienia'),
  status: m('Status', 'Status'),
}

const WHOLE = m('the whole {market}', 'cały {market}')

/** `the whole RPM`, or the instruments' codes. */
export function useScopeName(): (scope: Pick<Suspension, 'market' | 'instruments'>) => string {
  const t = useT()
  const listed = useListedInstruments()
  return ({ market, instruments }) => {
    const isWhole = listed.every((listing) => listing.market !== market || instruments.includes(listing.code))
    return isWhole && instruments.length > 1 ? t(WHOLE, { market }) : instruments.join(', ')
  }
}

export function useRecipientName(): (recipient: Pick<Recipient, 'to' | 'member'>) => string {
  const t = useT()
  const members = useMembers()
  return ({ to, member }) =>
    member === null ? capitalised(t.term(`audience.${to}`)) : members.find(({ id }) => id === member)?.name || member
}

export const recipientKey = ({ to, member }: Recipient): string => `${to} ${member ?? ''}`

export const isOwed = ({ status }: Recipient): boolean => status === 'owed'
