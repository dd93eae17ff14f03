import type { CommandOf } from '#shared/commands/index.ts'
import {
  ACCOUNT_KINDS,
  defaultAccount,
  kindOfAccount,
  type AccountKind,
  type MemberAccount,
} from '#shared/records/accounts.ts'
import type { RulebookId } from '#shared/vocabulary.ts'
import { refuse } from '../refuse.ts'
import { knownMember } from '../state/lookup.ts'
import type { Instrument, MemberState, State } from '../state/state.ts'
import type { LiveOrder } from '../trading/live-order.ts'
import type { Turn } from '../turn.ts'

const namesOf = (accounts: MemberAccount[]): string => accounts.map(({ name }) => name).join(', ')

/** Whether the member's admission to the RIF covers a kind of account. Making a market is dealing on its own account. */
export function admissionCovers(state: State, member: string, kind: AccountKind): boolean {
  const file = state.records.memberFiles.live.get(member)
  if (kind === 'client') return file?.scope?.clientAccount ?? file?.firm !== 'own-account-only'
  return file?.scope?.ownAccount ?? true
}

export const kindsOnRif = (state: State, member: string): AccountKind[] =>
  ACCOUNT_KINDS.filter((kind) => admissionCovers(state, member, kind))

/** The account that was named, if any, as for a shortfall: free text until the member has registered some. */
export function knownAccount(
  { details: { id: member, accounts } }: MemberState,
  account: string | null | undefined,
  rulebook: RulebookId,
): string | null {
  if (!account) return null
  if (accounts.length === 0 || accounts.some(({ name }) => name === account)) return account
  return refuse('account-unknown', { member, account, accounts: namesOf(accounts) }, rulebook)
}

/** MEM-4: the account that an order or one side of a deal goes on. Null if the member has none and names none. */
export function accountFor(
  state: State,
  member: MemberState,
  { rules }: Instrument,
  named: string | null | undefined,
): string | null {
  const { id, accounts } = member.details
  const isOnRif = rules.market === 'RIF'
  const account = knownAccount(member, named, rules.id)
  if (account === null) {
    if (isOnRif && !admissionCovers(state, id, 'own')) refuse('account-of-client-required', { member: id }, rules.id)
    if (accounts.length === 0) return null
    return defaultAccount(accounts) ?? refuse('account-required', { member: id, accounts: namesOf(accounts) }, rules.id)
  }
  const kind = isOnRif && kindOfAccount(accounts, account)
  if (kind && !admissionCovers(state, id, kind)) refuse('account-not-covered', { member: id, account, kind }, rules.id)
  return account
}

/** For an order that is sent anew: the member's scope may have narrowed since it was placed. */
export function requireStillCovered(state: State, { owner, tradedIn: { rules }, member, account }: LiveOrder): void {
  if (rules.market !== 'RIF') return
  const kind = account === null ? 'own' : kindOfAccount(owner.details.accounts, account)
  if (!kind || admissionCovers(state, member, kind)) return
  if (account === null) refuse('account-of-client-required', { member }, rules.id)
  refuse('account-not-covered', { member, account, kind }, rules.id)
}

export function registerAccounts(turn: Turn, { member, accounts }: CommandOf<'member.accounts'>): void {
  knownMember(turn.state, member)
  const kinds = new Map<string, AccountKind>()
  for (const given of accounts) {
    const { name, kind }: MemberAccount = typeof given === 'string' ? { name: given, kind: 'own' } : given
    if ((kinds.get(name) ?? kind) !== kind) refuse('account-of-two-kinds', { account: name })
    kinds.set(name, kind)
  }
  turn.emit({
    type: 'member.accounts-set',
    at: turn.now,
    member,
    accounts: [...kinds.keys()],
    kinds: [...kinds.values()],
  })
}
