import { Phone } from 'lucide-react'
import type { ReactNode } from 'react'
import { useMember, useT, useView } from '#renderer/kit/index.ts'
import { supervisorsView } from '#shared/api/error-trades.ts'
import { m } from '#shared/text/message.ts'
import './casework.css'

const TEXT = {
  noPhone: m('no number on record', 'brak numeru'),
}

/** Falls back to the member's own number if it has no supervising broker. */
export function useSupervisingBroker(member: string | undefined): { name: string; phone: string } {
  const details = useMember(member)
  const supervisor = useView(supervisorsView, {})?.find((each) => each.member === member)
  return supervisor ?? { name: '', phone: details?.phone ?? '' }
}

/** Whom to call at a member, on one line (MEM-3). */
export function Contact({ member }: { member: string }): ReactNode {
  const t = useT()
  const { name, phone } = useSupervisingBroker(member)
  return (
    <span className="contact">
      <Phone />
      {phone ? <span className="figure">{phone}</span> : t(TEXT.noPhone)}
      {name && <span className="truncate">{name}</span>}
    </span>
  )
}
