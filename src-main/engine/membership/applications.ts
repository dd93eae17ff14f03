import type { CommandOf } from '#shared/commands/index.ts'
import { memberDetails } from '#shared/commands/venue.ts'
import { CHECKLISTS, type Application, type ApplicationKind } from '#shared/records/membership.ts'
import { takenAt } from '#shared/records/stamp.ts'
import { m } from '#shared/text/message.ts'
import type { Market } from '#shared/vocabulary.ts'
import { requireChange } from '../otc/corrections.ts'
import { refuse, requireAuthority } from '../refuse.ts'
import { knownMember, refuseDuplicate } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { requireNotBefore, requireNotBeforePaper } from '../step-order.ts'
import type { Handlers } from '../turn.ts'
import { givenFields } from '../venue/given-fields.ts'
import { newMemberDetails } from '../venue/members.ts'
import { fileOf, requireFitsFirm } from './brokers.ts'

const STEPS = {
  application: m('the application', 'wniosek'),
  resolution: m('the resolution on the last application', 'uchwała w sprawie poprzedniego wniosku'),
}

const isOnRif = (state: State, member: string): boolean => knownMember(state, member).details.markets.includes('RIF')

function requireNotAdmitted(state: State, member: string, market: Market): void {
  if (knownMember(state, member).details.markets.includes(market)) refuse('admitted-already', { member, market })
}

const PARTICULARS = [
  'shortName',
  'website',
  'vat',
  'regon',
  'postalAddress',
  'representatives',
  'contactPersons',
] as const

/** Details describe a new firm, so with them a code that is taken is a slip, and not that member's application. */
function requireMayApply(state: State, command: CommandOf<'membership.apply'>): void {
  const { id: member, firm } = command
  if (Object.keys(memberDetails).some((field) => field in command)) refuseDuplicate('thing.member', member)
  requireNotAdmitted(state, member, 'RIF')
  const file = fileOf(state, member)
  if (file.membership && file.membership.status !== 'refused') refuse('application-stands', { member })
  if (firm) requireFitsFirm(file, firm)
}

function pendingApplication(
  state: State,
  { member, application }: { member: string; application: ApplicationKind },
): Application {
  knownMember(state, member)
  const found = state.records.memberFiles.find(member)?.[application]
  return found?.status === 'pending' ? found : refuse('application-none', { member })
}

/** MEM-3, MM-1 */
function requireMayBeAdmitted(state: State, member: string): void {
  const { supervisors, admission } = fileOf(state, member)
  if (supervisors.length === 0) refuse('supervisor-missing', { member })
  if (admission?.ownAccount) return
  const agreement = state.records.agreements.live
    .values()
    .find((one) => one.member === member && one.status !== 'ended')
  if (agreement) refuse('maker-needs-own-account', { member, agreement: String(agreement.number) })
}

/** MEM-1, MEM-2 */
export const applicationHandlers: Handlers<
  | 'membership.apply'
  | 'admission.apply'
  | 'application.check'
  | 'application.correct'
  | 'application.decide'
  | 'member.admit'
  | 'member.describe'
> = {
  'membership.apply'(turn, command) {
    const { id, firm } = command
    if (turn.state.members.has(id)) requireMayApply(turn.state, command)
    else
      turn.emit({
        type: 'member.added',
        at: turn.now,
        member: { id, ...newMemberDetails(turn.state, command), markets: [], accounts: [], blocked: null },
      })
    turn.emit({ type: 'membership.applied', at: turn.now, member: id, stamp: turn.stamp(command) })
    if (firm) turn.emit({ type: 'member.classified', at: turn.now, member: id, firm })
  },

  'admission.apply'(turn, command) {
    const { member, ownAccount, clientAccount, firstSession } = command
    const changesScope = isOnRif(turn.state, member)
    const { membership, admission, firm } = fileOf(turn.state, member)
    if (admission?.status === 'pending') refuse('application-stands', { member })
    if (!changesScope && membership?.status !== 'approved') refuse('membership-first', { member })
    requireNotBefore(turn, command, (admission ?? membership)?.decided, STEPS.resolution)
    if (!ownAccount && !clientAccount) refuse('admission-no-account')
    if (clientAccount && firm === 'own-account-only') refuse('own-account-only', { member })
    turn.emit({
      type: 'admission.applied',
      at: turn.now,
      member,
      terms: { ownAccount, clientAccount, firstSession },
      changesScope,
      stamp: turn.stamp(command),
    })
  },

  'application.check'(turn, command) {
    const { member, application } = command
    pendingApplication(turn.state, command)
    const items = CHECKLISTS[application].filter((item) => command.items.includes(item))
    if (items.length < new Set(command.items).size) refuse('field-not-here', { field: 'items' })
    turn.emit({ type: 'application.checked', at: turn.now, member, application, items })
  },

  /** COR-3, COR-4 */
  'application.correct'(turn, command) {
    const { member, application } = command
    const { filed } = pendingApplication(turn.state, command)
    const receivedAt = turn.pastInstant(command.receivedAt)
    const { earlier, membership } = fileOf(turn.state, member)
    if (application === 'admission')
      requireNotBefore(turn, receivedAt, (earlier.admission.at(-1) ?? membership)?.decided, STEPS.resolution)
    requireChange({ receivedAt: takenAt(filed) }, { receivedAt })
    turn.emit({
      type: 'application.corrected',
      at: turn.now,
      member,
      application,
      receivedAt,
      stamp: turn.reasoned(command),
    })
  },

  'application.decide'(turn, command) {
    const { member, application, approve, reason = null } = command
    const { checked, filed } = pendingApplication(turn.state, command)
    requireAuthority(command, ['board'], 'application-authority')
    requireNotBeforePaper(turn, command, filed, STEPS.application)
    const missing = CHECKLISTS[application].length - checked.length
    if (approve && missing > 0) refuse('checklist-incomplete', { missing })
    const admits = approve && application === 'admission'
    if (admits) requireMayBeAdmitted(turn.state, member)
    turn.emit({
      type: 'application.decided',
      at: turn.now,
      member,
      application,
      approve,
      reason,
      stamp: turn.stamp(command),
    })
    if (admits && !isOnRif(turn.state, member))
      turn.emit({ type: 'member.admitted', at: turn.now, member, market: 'RIF' })
  },

  'member.describe'(turn, command) {
    const { member } = command
    knownMember(turn.state, member)
    turn.emit({ type: 'member.described', at: turn.now, member, changes: givenFields(command, PARTICULARS) })
  },

  'member.admit'(turn, { member }) {
    requireNotAdmitted(turn.state, member, 'RPM')
    if (!knownMember(turn.state, member).details.rspCode.trim()) refuse('not-in-registry', { member })
    turn.emit({ type: 'member.admitted', at: turn.now, member, market: 'RPM' })
  },
}
