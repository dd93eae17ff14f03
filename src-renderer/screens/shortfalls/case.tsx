import type { ReactNode } from 'react'
import { Badge, useT, type Tone } from '#renderer/kit/index.ts'
import type { ShortfallCase } from '#shared/api/otc.ts'
import type { Shortfall, TprRequest } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'

const TONES: Record<Shortfall['status'], Tone> = {
  open: 'warning',
  overdue: 'danger',
  covered: 'success',
  voided: 'neutral',
}

export function ShortfallBadge({ status }: Pick<Shortfall, 'status'>): ReactNode {
  return <Badge tone={TONES[status]} label={useT().term(`shortfall.${status}`)} />
}

export const isPendingRequest = ({ status }: TprRequest): boolean =>
  status === 'requested' || status === 'agreed' || status === 'approved'

/** A shortfall as its page has it. */
export type Case = ShortfallCase & { firstTprDate: IsoDate }

export const STEP_TITLES = {
  request: m('The member’s request for an additional TPR', 'Wniosek członka o dodatkową TPR'),
  agreement: m('The clearing house’s agreement', 'Zgoda Izby Rozliczeniowej'),
  decision: m('The Board’s decision', 'Decyzja Zarządu'),
  execution: m('Execution', 'Wykonanie'),
}
