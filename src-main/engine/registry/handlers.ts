import type { CommandOf } from '#shared/commands/index.ts'
import { freeRights, readHolding } from '../clearing/cover.ts'
import { refuse } from '../refuse.ts'
import { knownInstrument, knownMember, requireNewRecord } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Handlers } from '../turn.ts'
import { requireListed } from '../venue/members.ts'

const PMOZE_A_FROM = '2009-03-01'
const PMOZE_BIO_FROM = '2016-07-01'

/** REG-1 */
function instrumentFor({ kind, issuedOn, productionStart }: CommandOf<'certificate.enter'>): string {
  if (kind.startsWith('efficiency')) {
    if (productionStart !== undefined) refuse('field-not-here', { field: 'productionStart' })
    return kind === 'efficiency-2011' ? 'PMEF' : kind === 'efficiency-2016' ? 'PMEF_F' : `PMEF-${issuedOn.slice(0, 4)}`
  }
  if (productionStart === undefined) refuse('field-missing', { field: 'productionStart' })
  if (kind === 'agricultural-biogas' && productionStart >= PMOZE_BIO_FROM) return 'PMOZE-BIO'
  return productionStart >= PMOZE_A_FROM ? 'PMOZE_A' : 'PMOZE'
}

function requireRightsOf(
  state: State,
  { member, instrument, quantity }: { member: string; instrument: string; quantity: number },
  which: 'free' | 'blocked',
): void {
  const owner = knownMember(state, member)
  const { id, unit } = knownInstrument(state, instrument, 'RPM').rules
  const most = which === 'free' ? Math.max(0, freeRights(owner, instrument)) : readHolding(owner, instrument).blocked
  if (quantity > most)
    refuse(which === 'free' ? 'block-not-free' : 'not-blocked', { member, most: { quantity: most, unit } }, id)
}

export const registryHandlers: Handlers<'certificate.enter' | 'rights.block' | 'rights.unblock' | 'rights.redeem'> = {
  'certificate.enter'(turn, command) {
    const { state } = turn
    const { id, owner, kind, issuedOn, productionStart = null, quantity } = command
    knownMember(state, owner)
    requireNewRecord(state.records.certificates, 'thing.certificate', id)
    for (const date of [issuedOn, productionStart])
      if (date !== null && date > state.today) refuse('certificate-from-future', { date: { date } })
    const instrument = instrumentFor(command)
    if (productionStart !== null && productionStart > issuedOn)
      refuse('certificate-before-production', { date: { date: issuedOn } })
    if (!state.instruments.has(instrument)) refuse('certificate-instrument-absent', { instrument })
    requireListed(knownInstrument(state, instrument, 'RPM'), state.today)
    const certificate = {
      id,
      date: state.today,
      kind,
      issuedOn,
      productionStart,
      owner,
      instrument,
      quantity,
      entered: turn.stamp(command),
    }
    turn.emit({ type: 'certificate.entered', at: turn.now, certificate })
  },

  'rights.block'(turn, command) {
    const { member, instrument, quantity } = command
    requireRightsOf(turn.state, command, 'free')
    turn.emit({ type: 'rights.blocked', at: turn.now, member, instrument, quantity, stamp: turn.stamp(command) })
  },

  'rights.unblock'(turn, command) {
    const { member, instrument, quantity } = command
    requireRightsOf(turn.state, command, 'blocked')
    turn.emit({ type: 'rights.unblocked', at: turn.now, member, instrument, quantity, stamp: turn.reasoned(command) })
  },

  'rights.redeem'(turn, command) {
    const { member, instrument, quantity } = command
    requireRightsOf(turn.state, command, 'blocked')
    turn.emit({ type: 'rights.redeemed', at: turn.now, member, instrument, quantity, stamp: turn.stamp(command) })
  },
}
