import type { ReactNode } from 'react'
import { Badge, useT, type Warning, type Tone } from '#renderer/kit/index.ts'
import type { ShortfallCase } from '#shared/api/otc.ts'
import type { Shortfall } from '#shared/records/otc.ts'
import { takenAt } from '#shared/records/stamp.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { isInEarlierMinute, readInstant, type IsoDate } from '#shared/time.ts'

const TONES: Record<Shortfall['status'], Tone> = {
  open: 'warning',
  overdue: 'danger',
  covered: 'success',
  voided: 'neutral',
}

export function ShortfallBadge({ status }: Pick<Shortfall, 'status'>): ReactNode {
  return <Badge tone={TONES[status]} label={useT().term(`shortfall.${status}`)} />
}

/** A shortfall as its page has it. */
export type Case = ShortfallCase & { firstTprDate: IsoDate }

export const STEP_TITLES = {
  request: m('The member’s request for an additional TPR', 'Wniosek członka o dodatkową TPR'),
  agreement: m('The clearing house’s agreement', 'Zgoda Izby Rozliczeniowej'),
  execution: m('Execution', 'Wykonanie'),
}

const EARLY_PAPER = m(
  'It is dated {received}, before the shortfall was recorded on {recorded}.',
  'Data wpływu, {received}, jest wcześniejsza niż zapis niedoboru, {recorded}.',
)

/** The clearing house may have told the member before the chair typed it in, so this only warns. */
export function earlyPaperWarning(receivedAt: string | undefined, { date, recorded }: Shortfall): Warning {
  const received = receivedAt === undefined ? null : readInstant(receivedAt, date)
  if (received === null || !isInEarlierMinute(received, takenAt(recorded))) return null
  return sentence(EARLY_PAPER, { received: { dateTime: received }, recorded: { dateTime: takenAt(recorded) } })
}
