import { COMMON } from '#renderer/kit/index.ts'
import type { DealTerms } from '#shared/records/otc.ts'
import { m, type Message } from '#shared/text/message.ts'
import { LABELS } from '../casework/index.ts'

export const TERM_LABELS: Record<keyof DealTerms, Message> = {
  seller: COMMON.seller,
  buyer: COMMON.buyer,
  instrument: COMMON.instrument,
  quantity: LABELS.quantity,
  price: m('Price', 'Cena'),
}

export const WHICH_DEAL = {
  question: m('Which deal is it for?', 'Której transakcji dotyczy?'),
  another: m('Another deal', 'Innej transakcji'),
}

export const ACCOUNT_LABELS = {
  buyAccount: m('The buyer’s account', 'Konto kupującego'),
  sellAccount: m('The seller’s account', 'Konto sprzedającego'),
}
