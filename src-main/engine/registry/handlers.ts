import type { CommandOf } from '#shared/commands/index.ts'
import { freeRights, readHolding } from '../clearing/cover.ts'
import { refuse } from '../refuse.ts'
import { knownInstrument, knownMember, memberOf, refuseUnknown } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Handlers } from '../turn.ts'
import { requireListed } from '../venue/members.ts'
import { certificatesNumbered } from './certificates.ts'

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

export const registryHandlers: Handlers<
  'certificate.enter' | 'certificate.void' | 'rights.block' | 'rights.unblock' | 'rights.redeem'
> = {
  'certificate.enter'(turn, command) {
    const { state } = turn
    const { id, owner, kind, issuedOn, productionStart = null, quantity } = command
    knownMember(state, owner)
    const namesake = certificatesNumbered(state, id).find(({ voided }) => !voided)
    if (namesake) refuse('certificate-entered-already', { id: namesake.id, date: { date: namesake.date } })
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

  /** COR-3 */
  'certificate.void'(turn, command) {
    const { state } = turn
    const entries = certificatesNumbered(state, command.id)
    if (entries.length === 0) refuseUnknown('thing.certificate', command.id)
    // An older file may hold two spellings of one number.
    const standing = entries.filter(({ voided }) => !voided)
    const certificate = standing.find(({ id }) => id === command.id) ?? standing[0] ?? refuse('voided-already')
    const { id, entry, owner: member, instrument, quantity } = certificate
    const owner = memberOf(state, member)
    // Rights that were bought and are not handed over yet are free, but are not in the holding.
    const most = Math.max(0, freeRights(owner, instrument) - Math.max(0, readHolding(owner, instrument).traded))
    if (quantity > most) {
      const { unit } = knownInstrument(state, instrument).rules
      refuse('certificate-rights-not-free', { member, quantity: { quantity, unit }, most: { quantity: most, unit } })
    }
    turn.emit({
      type: 'certificate.voided',
      at: turn.now,
      id,
      entry,
      member,
      instrument,
      quantity,
      stamp: turn.reasoned(command),
    })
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
