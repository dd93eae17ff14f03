import { COMMON } from '#renderer/kit/index.ts'
import type { DealTerms } from '#shared/records/otc.ts'
import { m, type Message } from '#shared/text/message.ts'
import { LABELS } from '../casework/labels.ts'

export const TERM_LABELS: Record<keyof DealTerms, Message> = {
  seller: COMMON.seller,
  buyer: COMMON.buyer,
  instrument: COMMON.instrument,
  quantity: LABELS.quantity,
  price: m('Price', 'Cena'),
}
