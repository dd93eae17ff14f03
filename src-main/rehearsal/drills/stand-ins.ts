import { listedIn } from '#main/engine/state/lookup.ts'
import type { Instrument } from '#main/engine/state/state.ts'
import { isObject } from '#shared/commands/read.ts'
import { printGrosze, readGrosze } from '#shared/money.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { castInstrument, type CastMember } from '../market/cast.ts'
import { interestOf } from '../market/interest.ts'
import type { VenueDay } from './venue-times.ts'

/** Pairs each with the likest that is still free, or once all are taken with the likest of all. */
function paired<Item>(wanted: Item[], offered: Item[], likeness: (a: Item, b: Item) => number): [Item, Item][] {
  const taken = new Set<Item>()
  return wanted.flatMap((item): [Item, Item][] => {
    const fitting = offered
      .filter((one) => likeness(item, one) > 0)
      .toSorted((a, b) => likeness(item, b) - likeness(item, a))
    const chosen = fitting.find((one) => !taken.has(one)) ?? fitting[0]
    if (chosen === undefined) return []
    taken.add(chosen)
    return [[item, chosen]]
  })
}

function memberLikeness(a: CastMember, b: CastMember): number {
  const shared = a.markets.filter((market) => b.markets.includes(market)).length
  return shared && 4 * shared + 2 * Number(a.isMaker === b.isMaker) + Number(a.role === b.role)
}

function instrumentLikeness({ listing: a }: Instrument, { listing: b }: Instrument): number {
  if (a.market !== b.market) return 0
  return 1 + Number(a.rulebook === b.rulebook) + Number(a.contract?.tenor === b.contract?.tenor)
}

const busiestFirst = ({ state, cast }: VenueDay): Instrument[] =>
  MARKETS.flatMap((market) => listedIn(state, market)).toSorted((a, b) => interestOf(cast, b) - interestOf(cast, a))

/** For each code and name of the sample venue's that another venue lacks, the one that stands in for it there. */
export function standIns(sample: VenueDay, venue: VenueDay): Map<string, string> {
  const members = paired(
    sample.cast.members.filter(({ id }) => !venue.state.members.has(id)),
    venue.cast.members.filter(({ id }) => !sample.state.members.has(id)).toSorted((a, b) => b.activity - a.activity),
    memberLikeness,
  )
  const instruments = paired(
    busiestFirst(sample).filter(({ code }) => !venue.state.instruments.has(code)),
    busiestFirst(venue),
    instrumentLikeness,
  )
  const names = members.flatMap(([a, b]): [string, string][] => {
    const own = sample.state.members.get(a.id)?.details
    const other = venue.state.members.get(b.id)?.details
    return own && other ? (['id', 'name', 'otcCode'] as const).map((field) => [own[field], other[field]]) : []
  })
  return new Map([...names, ...instruments.map(([a, b]): [string, string] => [a.code, b.code])])
}

function priceIn({ state, cast }: VenueDay, code: string): number | undefined {
  return castInstrument(cast, code)?.price ?? state.instruments.get(code)?.listing.contract?.firstReferencePrice
}

/** In an incident's `commands`, which members send, a price keeps its distance from the market's. */
export function repriced(
  options: Record<string, unknown>,
  names: ReadonlyMap<string, string>,
  sample: VenueDay,
  venue: VenueDay,
): Record<string, unknown> {
  if (!Array.isArray(options.commands)) return options
  const commands = options.commands.map((command: unknown) => {
    if (!isObject(command)) return command
    const { instrument, price } = command
    if (typeof instrument !== 'string' || (typeof price !== 'string' && typeof price !== 'number')) return command
    const [written, here, there] = [
      readGrosze(price),
      priceIn(sample, instrument),
      priceIn(venue, names.get(instrument) ?? instrument),
    ]
    return written && here && there
      ? { ...command, price: printGrosze(Math.max(1, Math.round((written * there) / here))) }
      : command
  })
  return { ...options, commands }
}
