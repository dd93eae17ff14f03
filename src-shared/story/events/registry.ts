import type { RegistryEvent } from '../../events/registry.ts'
import type { Values } from '../../text/translate.ts'
import { teller, type Tellers, type UnitOf } from '../teller.ts'

const rights = ({ instrument, quantity }: { instrument: string; quantity: number }, unitOf: UnitOf): Values => ({
  quantity: { quantity, unit: unitOf(instrument) },
})

export const registryTellers: Tellers<RegistryEvent> = {
  'certificate.entered': teller(
    'Certificate {id} gives {owner} {quantity} in {instrument}.',
    'Świadectwo {id} tworzy {quantity} w {instrument} na koncie członka {owner}.',
    ({ certificate }, unitOf) => ({
      id: certificate.id,
      owner: certificate.owner,
      instrument: certificate.instrument,
      ...rights(certificate, unitOf),
    }),
    ({ certificate }) => certificate.entered,
  ),
  'certificate.voided': teller(
    'The entry of certificate {id} is voided: the holding of {member} in {instrument} falls by {quantity}.',
    'Wpis świadectwa {id} zostaje unieważniony: stan konta członka {member} w {instrument} maleje o {quantity}.',
    rights,
  ),
  'rights.blocked': teller(
    '{member} blocks {quantity} in {instrument} for redemption.',
    '{member} blokuje do umorzenia {quantity} w {instrument}.',
    rights,
  ),
  'rights.unblocked': teller(
    '{member} unblocks {quantity} in {instrument}.',
    '{member} odblokowuje {quantity} w {instrument}.',
    rights,
  ),
  'rights.redeemed': teller(
    '{member} redeems {quantity} in {instrument}.',
    '{member} umarza {quantity} w {instrument}.',
    rights,
  ),
}
