import { readHolding } from '#main/engine/clearing/cover.ts'
import { currentDay, listedIn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import { isBusiness } from '#main/engine/venue/calendar.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { printGrosze } from '#shared/money.ts'
import { instantAt, timeOfDay } from '#shared/time.ts'
import { simulated, type ActorCommand, type Actor } from '../actor.ts'
import { SeededRandom } from '../random.ts'
import { CERTIFICATES, RIGHTS_PER_UNIT, TRADERS, type Role } from './cast.ts'

/** After the hand-over is due, and before the figures are (COV-5). */
const FIGURES_AT = timeOfDay(17)
const LIMIT_MILLIONS: Record<Role, number> = { producer: 12, obliged: 40, trader: 25, maker: 0 }
const ORDERS_HELD: Record<Role, number> = { producer: 600, obliged: 120, trader: 400, maker: 0 }

/** New limits for all, and new holdings for those who have run low; if nobody has, the holdings are confirmed. */
function* figures(state: State): Generator<CommandInput> {
  const instruments = listedIn(state, 'RPM')
  for (const { id, role } of TRADERS.RPM) {
    const member = state.members.get(id)
    if (!member) continue
    const random = new SeededRandom(state.seed, 'figures', id, state.today)
    const thousands = Math.round(LIMIT_MILLIONS[role] * random.between(800, 1200))
    yield { cmd: 'clearing.limit', by: 'clearing', member: id, amount: printGrosze(thousands * 1000_00) }
    for (const { code } of instruments) {
      const usual = (CERTIFICATES.get(code)?.usualOrder ?? 0) * RIGHTS_PER_UNIT * ORDERS_HELD[role]
      if (readHolding(member, code).held >= usual / 2) continue
      const quantity = Math.round(usual * random.between(0.8, 1.2))
      yield { cmd: 'clearing.holding', by: 'clearing', member: id, instrument: code, quantity }
    }
  }
  if ((state.figuresAt.holdings ?? 0) < (state.figuresAt.limits ?? 0))
    yield { cmd: 'clearing.confirm', by: 'clearing', only: 'holdings' }
}

export function* sendFigures(state: State): Generator<ActorCommand> {
  for (const command of figures(state)) yield { command, sender: simulated('IZBA') }
}

/** The clearing house sends its figures each business day, without being asked. */
export const clearingHouse: Actor = {
  nextAt(state, after) {
    const at = instantAt(state.today, FIGURES_AT)
    return at > after && isBusiness(currentDay(state).kinds.RPM) ? at : Infinity
  },
  act: sendFigures,
}
