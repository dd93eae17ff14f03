import { z } from 'zod'
import { MARKETS, type Market } from '#shared/vocabulary.ts'

/** What a member comes to the RPM for: to sell what it was issued, to meet an obligation, or to trade. */
export const ROLES = ['producer', 'trader', 'obliged'] as const
export type Role = (typeof ROLES)[number]

const CAST_MEMBER = z.object({
  id: z.string(),
  role: z.enum(ROLES),
  markets: z.array(z.enum(MARKETS)),
  /** On the RIF it only quotes, under its agreements. */
  isMaker: z.boolean(),
  /** How often it acts, beside the others. */
  activity: z.number(),
  /** The share of its orders that buy. */
  buying: z.number(),
  /** Its usual transaction limit, in grosze. */
  limit: z.number(),
})

const CAST_INSTRUMENT = z.object({
  code: z.string(),
  /** In grosze. */
  price: z.number(),
  /** In MWh, toe or contracts. */
  usualOrder: z.number(),
  /** How often it is traded, beside the others. */
  interest: z.number(),
  /** How far above the session's price its OTC deals go, as a multiple. */
  otcReach: z.number().optional(),
})

export const CAST = z.object({
  members: z.array(CAST_MEMBER),
  /** A contract that is not here goes by its tenor and its first reference price. */
  instruments: z.array(CAST_INSTRUMENT),
  /** How often members act, beside the sample venue's. At 0 they place no orders and enter no deals. */
  pace: z.number(),
  /** When the prices were the market's own, if they ever were. */
  pricedAt: z.number().nullable(),
})

/** Who is simulated in a venue, and how they trade. Names and rules are read from the venue itself. */
export type Cast = z.infer<typeof CAST>
export type CastMember = z.infer<typeof CAST_MEMBER>
export type CastInstrument = z.infer<typeof CAST_INSTRUMENT>

export const RIGHTS_PER_UNIT = 1000

export const castMember = ({ members }: Cast, id: string): CastMember | undefined =>
  members.find((member) => member.id === id)

export const castInstrument = ({ instruments }: Cast, code: string): CastInstrument | undefined =>
  instruments.find((instrument) => instrument.code === code)

/** One that was listed after the cast was drawn up is traded a little, at a round price. */
export const certificateIn = (cast: Cast, code: string): CastInstrument =>
  castInstrument(cast, code) ?? { code, price: 100_00, usualOrder: 100, interest: 1 }

/** Those who trade in a market on their own view, so not its makers. */
export const tradersIn = ({ members }: Cast, market: Market): CastMember[] =>
  members.filter(({ markets, isMaker }) => markets.includes(market) && !(isMaker && market === 'RIF'))

/** The RPM's members in a role, or all of them if it has too few to fill each. */
export function inRole(cast: Cast, role: Role): CastMember[] {
  const traders = tradersIn(cast, 'RPM')
  const fitting = traders.filter((member) => member.role === role)
  return fitting.length > 0 ? fitting : traders
}
