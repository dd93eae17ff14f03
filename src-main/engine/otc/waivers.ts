import type { Deal, Waiver } from '#shared/records/otc.ts'
import { refuse, requireAuthority } from '../refuse.ts'
import { instrumentOf, knownInstrument, knownMember, knownRecord } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import type { Handlers } from '../turn.ts'
import { otcMinimumOn } from './deal-checks.ts'

export const isBelowMinimum = (state: State, deal: Deal): boolean =>
  deal.quantity < otcMinimumOn(state, instrumentOf(state, deal.instrument), deal.date)

/** OTC-7: the oldest that fits the deal, and is not among those `taken`. */
export function waiverFor(state: State, deal: Deal, taken?: ReadonlySet<Waiver>): Waiver | undefined {
  return state.records.waivers.live
    .values()
    .find(
      (waiver) =>
        waiver.usedBy === null &&
        !waiver.voided &&
        !taken?.has(waiver) &&
        (['seller', 'buyer', 'instrument', 'quantity'] as const).every((term) => waiver[term] === deal[term]),
    )
}

export const waiverHandlers: Handlers<'otc.waive' | 'waiver.void'> = {
  /** OTC-7 */
  'otc.waive'(turn, command) {
    const { state } = turn
    const { seller, buyer, instrument, quantity } = command
    knownMember(state, seller)
    knownMember(state, buyer)
    requireAuthority(command, ['board'], 'waiver-authority', knownInstrument(state, instrument, 'RPM').rules.id)
    const number = state.records.waivers.count + 1
    turn.emit({
      type: 'waiver.granted',
      at: turn.now,
      waiver: {
        number,
        date: state.today,
        seller,
        buyer,
        instrument,
        quantity,
        granted: turn.reasoned(command),
        usedBy: null,
      },
    })
  },

  /** COR-3 */
  'waiver.void'(turn, command) {
    const { number, usedBy, voided } = knownRecord(turn.state.records.waivers, 'thing.waiver', command.waiver)
    if (voided) refuse('voided-already')
    if (usedBy !== null) refuse('waiver-used', { id: usedBy })
    turn.emit({ type: 'waiver.voided', at: turn.now, number, stamp: turn.reasoned(command) })
  },
}
