import { Phone } from 'lucide-react'
import type { ReactNode } from 'react'
import { Callout, useMember, useT, useView } from '#renderer/kit/index.ts'
import { memberFileView } from '#shared/api/membership.ts'
import { supervisorsIn } from '#shared/records/membership.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  supervisor: m('{name}, supervising broker: {phones}', '{name}, makler nadzorujący: {phones}'),
  office: m('No supervising broker; the office: {phone}', 'Brak maklera nadzorującego; telefon do firmy: {phone}'),
  nobody: m('No telephone number is on file.', 'W aktach nie ma numeru telefonu.'),
}

/** A number that is being dialled must stay on one line. */
export const nonBreaking = (phone: string | null | undefined): string => phone?.replaceAll(' ', '\u00a0') ?? ''

/** MEM-3: the supervising brokers' numbers, or else the firm's own. */
export function WhomToCall({ member: id }: { member: string }): ReactNode {
  const t = useT()
  const member = useMember(id)
  const file = useView(memberFileView, { member: id })
  if (!file || !member) return null
  const supervisors = supervisorsIn(file).map(({ id: broker, name, phone, mobile }) => {
    const phones = [...new Set([phone, mobile])].filter(Boolean).map(nonBreaking).join(', ')
    return <div key={broker}>{t(TEXT.supervisor, { name, phones })}</div>
  })
  const withoutOne = member.phone ? t(TEXT.office, { phone: nonBreaking(member.phone) }) : t(TEXT.nobody)
  return (
    <Callout tone="neutral" icon={Phone} title={member.name || id}>
      {supervisors.length > 0 ? supervisors : withoutOne}
    </Callout>
  )
}
