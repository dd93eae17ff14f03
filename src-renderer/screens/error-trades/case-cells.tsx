import type { ReactNode } from 'react'
import { Badge, useT, type Tone, type Translator } from '#renderer/kit/index.ts'
import type { CaseStatus, WrongOrder } from '#shared/records/error-trades.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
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

export function StatusBadge({ status, isUnsent }: { status: CaseStatus; isUnsent: boolean }): ReactNode {
  return (
    <Badge tone={isUnsent ? 'warning' : TONES[status]} label={useT().term(`case.${isUnsent ? 'unsent' : status}`)} />
  )
}

export function tellTerms(t: Translator, { side, quantity, price }: WrongOrder): string {
  const values = { side: t.term(`side.${side}`), quantity }
  return price === null ? t(TEXT.noLimit, values) : t(TEXT.terms, { ...values, price: { money: price } })
}
