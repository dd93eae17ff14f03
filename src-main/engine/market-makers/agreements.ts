import type { CommandOf } from '#shared/commands/index.ts'
import type { Agreement } from '#shared/records/market-makers.ts'
import type { NoticeFacts } from '#shared/records/notices.ts'
import { takenAt } from '#shared/records/stamp.ts'
import { m } from '#shared/text/message.ts'
import { admissionCovers } from '../membership/accounts.ts'
import { requireChange } from '../otc/corrections.ts'
import { refuse, requireAuthority } from '../refuse.ts'
import { knownInstrument, knownMember, knownRecord, memberOf } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { requireNotBefore, requireNotBeforePaper } from '../step-order.ts'
import { draftNotice, toAudiences } from '../supervision/notices.ts'
import type { Handlers, Turn } from '../turn.ts'
import { requireAdmitted, requireListed } from '../venue/members.ts'

const knownAgreement = (state: State, number: number): Agreement =>
  knownRecord(state.records.agreements, 'thing.agreement', number)

const SIGNING = m('the signing of the agreement', 'zawarcie umowy')

function requireOwnAccount(state: State, member: string): void {
  if (!admissionCovers(state, member, 'market-making')) refuse('maker-for-clients-only', { member })
}

function sign(turn: Turn, command: CommandOf<'marketmaker.appoint' | 'marketmaker.sign'>): Agreement {
  const { state } = turn
  const { member, minQuantity = null, maxSpread = null, presence = null } = command
  const maker = knownMember(state, member)
  const instruments = [...new Set(command.instruments)]
  for (const code of instruments) requireAdmitted(maker, knownInstrument(state, code, 'RIF'))
  requireOwnAccount(state, member)
  const agreement = state.records.agreements.count + 1
  turn.emit({
    type: 'market-maker.signed',
    at: turn.now,
    agreement,
    member,
    instruments,
    minQuantity,
    maxSpread,
    presence,
    stamp: turn.stamp(command),
  })
  return knownAgreement(state, agreement)
}

/** An agreement under notice may overlap with the one that follows it. */
function requireUncovered(state: State, member: string, instrument: string): void {
  requireListed(knownInstrument(state, instrument, 'RIF'), state.today)
  const standing = state.records.agreements.live
    .values()
    .find((other) => other.member === member && !other.terminated && other.instruments.includes(instrument))
  if (standing) refuse('agreement-overlaps', { member, instrument, agreement: String(standing.number) })
}

function announce(turn: Turn, member: string, facts: NoticeFacts): void {
  draftNotice(turn, {
    rule: 'MM-1',
    market: 'RIF',
    subject: { thing: 'member', id: member },
    facts,
    recipients: toAudiences(['public', 'knf']),
  })
}

const nameOf = (state: State, member: string): string => memberOf(state, member).details.name

export function endAgreements(turn: Turn): void {
  for (const { number, member, status, terminated } of turn.state.records.agreements.live.values()) {
    if (status !== 'ended' && terminated && terminated.lastDay <= turn.state.today)
      turn.emit({ type: 'market-maker.ended', at: turn.now, agreement: number, member })
  }
}

/** MM-1 */
export const agreementHandlers: Handlers<
  'marketmaker.appoint' | 'marketmaker.sign' | 'marketmaker.correct' | 'marketmaker.confirm' | 'marketmaker.terminate'
> = {
  /** An agreement that is in force already, as `member.add` is a member that is admitted already. */
  'marketmaker.appoint'(turn, command) {
    const { number, member } = sign(turn, command)
    turn.emit({ type: 'market-maker.confirmed', at: turn.now, agreement: number, member, stamp: turn.stamp() })
  },

  'marketmaker.sign'(turn, command) {
    for (const code of command.instruments) requireUncovered(turn.state, command.member, code)
    const { member, instruments } = sign(turn, command)
    announce(turn, member, { kind: 'market-maker-signed', memberName: nameOf(turn.state, member), instruments })
  },

  /** COR-3, COR-4: until a step has answered the signing. */
  'marketmaker.correct'(turn, command) {
    const { number: agreement, member, status, signed, terminated } = knownAgreement(turn.state, command.agreement)
    if (status !== 'signed') refuse('agreement-not-waiting', { agreement })
    if (terminated) refuse('agreement-terminated', { agreement })
    const signedAt = turn.pastInstant(command.signedAt)
    requireChange({ signedAt: takenAt(signed) }, { signedAt })
    turn.emit({
      type: 'market-maker.corrected',
      at: turn.now,
      agreement,
      member,
      signedAt,
      stamp: turn.reasoned(command),
    })
  },

  'marketmaker.confirm'(turn, command) {
    const { number: agreement, member, status, signed } = knownAgreement(turn.state, command.agreement)
    requireAuthority(command, ['clearing'], 'agreement-authority')
    if (status !== 'signed') refuse('agreement-not-waiting', { agreement })
    requireOwnAccount(turn.state, member)
    requireNotBeforePaper(turn, command, signed, SIGNING)
    turn.emit({ type: 'market-maker.confirmed', at: turn.now, agreement, member, stamp: turn.stamp(command) })
  },

  'marketmaker.terminate'(turn, command) {
    const { lastDay, reason = null } = command
    const { number: agreement, member, instruments, signed, terminated } = knownAgreement(turn.state, command.agreement)
    if (terminated) refuse('agreement-terminated', { agreement })
    requireNotBefore(turn, command, signed, SIGNING)
    if (lastDay < turn.state.today) refuse('agreement-last-day-passed', { today: { date: turn.state.today } })
    turn.emit({
      type: 'market-maker.terminated',
      at: turn.now,
      agreement,
      member,
      lastDay,
      reason,
      stamp: turn.stamp(command),
    })
    announce(turn, member, {
      kind: 'market-maker-terminated',
      memberName: nameOf(turn.state, member),
      instruments,
      lastDay,
    })
  },
}
