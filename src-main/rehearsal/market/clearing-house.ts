import { rulesOf } from '#main/engine/amendments/terms.ts'
import { readHolding } from '#main/engine/clearing/cover.ts'
import { currentDay, listedIn } from '#main/engine/state/lookup.ts'
import type { MemberState, State } from '#main/engine/state/state.ts'
import { isBusiness } from '#main/engine/venue/calendar.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { printGrosze } from '#shared/money.ts'
import { instantAt, SECOND, timeOfDay, type Instant } from '#shared/time.ts'
import { simulated, type ActorCommand, type Actor } from '../actor.ts'
import { SeededRandom } from '../random.ts'
import { certificateIn, RIGHTS_PER_UNIT, tradersIn, type Cast, type CastMember, type Role } from './cast.ts'
import { coveredOrder } from './read-cast.ts'

/** After the hand-over is due, and before the figures are (COV-5). */
const FIGURES_AT = timeOfDay(17)
const ORDERS_HELD: Record<Role, number> = { producer: 600, obliged: 120, trader: 400 }

type Figure = Extract<CommandInput, { cmd: 'clearing.limit' | 'clearing.holding' }>

/** A new limit, and new holdings where the member has run low. */
function* figuresFor(
  state: State,
  cast: Cast,
  { id, role, limit }: CastMember,
  member: MemberState,
): Generator<Figure> {
  const random = new SeededRandom(state.seed, 'figures', id, state.today)
  const thousands = Math.round((limit / 1_000_000_00) * random.between(800, 1200))
  yield { cmd: 'clearing.limit', by: 'clearing', member: id, amount: printGrosze(thousands * 1000_00) }
  for (const instrument of listedIn(state, 'RPM')) {
    const { code } = instrument
    const usual = coveredOrder(instrument, certificateIn(cast, code)) * RIGHTS_PER_UNIT * ORDERS_HELD[role]
    if (readHolding(member, code).held >= usual / 2) continue
    const quantity = Math.round(usual * random.between(0.8, 1.2))
    yield { cmd: 'clearing.holding', by: 'clearing', member: id, instrument: code, quantity }
  }
}

const fromClearing = (command: CommandInput): ActorCommand => ({ command, sender: simulated('IZBA') })

/** The day's figures. If nobody's holdings have changed, they are confirmed. */
export function* sendFigures(state: State, cast: Cast): Generator<ActorCommand> {
  for (const profile of tradersIn(cast, 'RPM')) {
    const member = state.members.get(profile.id)
    if (member) yield* figuresFor(state, cast, profile, member).map(fromClearing)
  }
  if ((state.figuresAt.holdings ?? 0) < (state.figuresAt.limits ?? 0))
    yield fromClearing({ cmd: 'clearing.confirm', by: 'clearing', only: 'holdings' })
}

/** A venue that comes alive may have members of whom the clearing house has said nothing, and who could not trade. */
export function* sendMissingFigures(state: State, cast: Cast): Generator<ActorCommand> {
  for (const profile of tradersIn(cast, 'RPM')) {
    const member = state.members.get(profile.id)
    if (!member || Number(member.limit) > 0 || member.holdings.size > 0) continue
    for (const figure of figuresFor(state, cast, profile, member)) yield fromClearing({ ...figure, single: true })
  }
}

/** Figures count only once the OTC window has closed. */
const figuresAt = (state: State): Instant =>
  instantAt(state.today, Math.max(FIGURES_AT, rulesOf(state, state.today).RPM.otcTo.value + SECOND))

/** The clearing house sends its figures each business day, without being asked. */
export const clearingHouse = (cast: Cast): Actor => ({
  nextAt(state, after) {
    const at = figuresAt(state)
    return at > after && isBusiness(currentDay(state).kinds.RPM) ? at : Infinity
  },
  act: (state) => sendFigures(state, cast),
})

/** It gives the missing figures a moment after a cast has been read from the venue. */
export function firstFigures(cast: Cast): Actor {
  const at = cast.pricedAt === null || cast.pace === 0 ? -Infinity : cast.pricedAt + SECOND
  return { nextAt: (_, after) => (at > after ? at : Infinity), act: (state) => sendMissingFigures(state, cast) }
}
