import type { MemberDetails } from '#shared/records/venue.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { registerAccounts } from '../membership/accounts.ts'
import { refuse } from '../refuse.ts'
import { isListedOn, knownMember, refuseDuplicate } from '../state/lookup.ts'
import type { Instrument, MemberState, State } from '../state/state.ts'
import type { Handlers } from '../turn.ts'
import { givenFields } from './given-fields.ts'

const DETAILS = ['name', 'rspCode', 'otcCode', 'lei', 'acerCode', 'address', 'phone', 'fax', 'email'] as const

export const findByOtcCode = (state: State, code: string): MemberState | undefined => state.membersByOtcCode.get(code)

function requireFreeOtcCode(state: State, code: string, id: string): void {
  const holder = findByOtcCode(state, code)
  if (holder && holder.details.id !== id) refuseDuplicate('thing.otc-code', code)
}

/** A new member's details, with their defaults. */
export function newMemberDetails(state: State, command: Partial<MemberDetails> & { id: string }): MemberDetails {
  const { id } = command
  if (state.members.has(id)) refuseDuplicate('thing.member', id)
  const details = {
    name: id,
    rspCode: '',
    otcCode: id,
    address: '',
    phone: '',
    fax: '',
    email: '',
    ...givenFields(command, DETAILS),
  }
  requireFreeOtcCode(state, details.otcCode, id)
  return details
}

/** MEM-1 */
export function requireAdmitted({ details }: MemberState, { rules }: Instrument): void {
  if (!details.markets.includes(rules.market))
    refuse('not-admitted', { member: details.id, market: rules.market }, rules.id)
}

export function requireUnblocked({ details }: MemberState): void {
  if (details.blocked) refuse('member-blocked', { member: details.id, reason: details.blocked.reason })
}

/** INS-2 */
export function requireListed(instrument: Instrument, date: string): void {
  if (isListedOn(instrument, date)) return
  refuse(
    'not-listed',
    { instrument: instrument.code, lastDay: { date: instrument.listing.lastDay ?? date } },
    instrument.rules.id,
  )
}

export const memberHandlers: Handlers<'member.add' | 'member.update' | 'member.accounts'> = {
  'member.add'(turn, command) {
    const details = newMemberDetails(turn.state, command)
    const markets = MARKETS.filter((market) => command.markets?.includes(market) ?? true)
    turn.emit({
      type: 'member.added',
      at: turn.now,
      member: { id: command.id, ...details, markets, accounts: [], blocked: null },
    })
  },

  'member.update'(turn, command) {
    knownMember(turn.state, command.id)
    if (command.otcCode !== undefined) requireFreeOtcCode(turn.state, command.otcCode, command.id)
    turn.emit({ type: 'member.updated', at: turn.now, member: command.id, changes: givenFields(command, DETAILS) })
  },

  'member.accounts': registerAccounts,
}
