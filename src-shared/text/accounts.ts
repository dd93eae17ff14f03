import type { AccountKind, MemberAccount } from '../records/accounts.ts'
import { m, type Message, type Sentence } from './message.ts'
import { sentence } from './translate.ts'

export const ACCOUNT = m('Account', 'Konto')
export const SIDE_ACCOUNTS = {
  buy: m('Buyer’s account', 'Konto kupującego'),
  sell: m('Seller’s account', 'Konto sprzedającego'),
}

export const ACCOUNT_KIND_WORDS: Record<AccountKind, Message> = {
  own: m('own', 'własne'),
  client: m('client’s', 'klienta'),
  'market-making': m('market making', 'animatora'),
}

const WITH_KIND = m('{name} ({kind})', '{name} ({kind})')

export const tellAccount = ({ name, kind }: MemberAccount): Sentence =>
  sentence(WITH_KIND, { name, kind: sentence(ACCOUNT_KIND_WORDS[kind], {}) })
