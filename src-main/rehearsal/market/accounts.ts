import { admissionCovers } from '#main/engine/membership/accounts.ts'
import type { State } from '#main/engine/state/state.ts'
import type { AccountKind } from '#shared/records/accounts.ts'
import { SeededRandom } from '../random.ts'

const CLIENTS_SHARE = 0.75

/**
 * The account that a simulated member names for its order or deal `id`. It goes by the member's file as it stands,
 * which the chair may have changed, and has random numbers of its own, so that accounts move no price.
 */
export function accountToName(state: State, member: string, id: string, wanted?: AccountKind): { account?: string } {
  const registered = state.members.get(member)?.details.accounts ?? []
  const usable = registered.filter(({ kind }) => admissionCovers(state, member, kind))
  if (usable.length === 0) return admissionCovers(state, member, 'own') ? {} : { account: registered[0]?.name ?? 'K-1' }
  const random = new SeededRandom(state.seed, 'account', member, id)
  const kind = wanted ?? (random.chance(CLIENTS_SHARE) ? 'client' : 'own')
  const choices = [kind, 'own'].map((one) => usable.filter((account) => account.kind === one))
  return { account: random.pick(choices.find((accounts) => accounts.length > 0) ?? usable).name }
}
