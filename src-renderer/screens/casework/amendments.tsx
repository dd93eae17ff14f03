import type { ReactNode } from 'react'
import { StampTime, useT } from '#renderer/kit/index.ts'
import type { Correction, Reasoned } from '#shared/records/stamp.ts'
import { whoDecided } from '#shared/story/stamps.ts'
import { m } from '#shared/text/message.ts'
import './casework.css'

const TEXT = {
  corrected: m('Corrected: {reason}. It read: {before}.', 'Poprawiono: {reason}. Poprzednio: {before}.'),
  voided: m('Voided: {reason}.', 'Unieważniono: {reason}.'),
}

interface AmendmentsProps<Fields> {
  record: { corrections?: readonly Correction<Fields>[]; voided: Reasoned | null }
  tell?: (before: Fields) => string
}

/** COR-1: both versions stay on the record. */
export function Amendments<Fields>({ record: { corrections = [], voided }, tell }: AmendmentsProps<Fields>): ReactNode {
  const t = useT()
  const reasonOf = ({ reason }: Reasoned): string => reason.replace(/\.$/, '')
  const lines = [
    ...corrections.map((stamp) => ({
      stamp,
      text: t(TEXT.corrected, { reason: reasonOf(stamp), before: tell?.(stamp.before) ?? '' }),
    })),
    ...(voided ? [{ stamp: voided, text: t(TEXT.voided, { reason: reasonOf(voided) }) }] : []),
  ]
  if (lines.length === 0) return null
  return (
    <ul className="amendments muted">
      {lines.map(({ stamp, text }, index) => (
        <li key={index} title={t(whoDecided(stamp))}>
          <StampTime stamp={stamp} /> · {text}
        </li>
      ))}
    </ul>
  )
}
