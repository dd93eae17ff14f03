import { supervisorOf } from '#main/engine/membership/brokers.ts'
import { isListedOn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import { standing } from '#shared/amendments/in-force.ts'
import { printTerms } from '#shared/commands/amendments.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { printGrosze } from '#shared/money.ts'
import { addDays, type IsoDate } from '#shared/time.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { castInstrument, type Cast } from './cast.ts'
import type { Founding } from './founding.ts'
import {
  INVENTED_VENUE,
  inventedContacts,
  inventedFirm,
  inventedPerson,
  LIKENESS_NAME,
  supervisingBroker,
} from './invented.ts'
import { readCast, type Tuning } from './read-cast.ts'
import { SAMPLE_CAST } from './sample-venue.ts'

/** All that a rehearsal needs of the venue that it is played on. */
export interface VenueModel {
  cast: Cast
  /** Null for the sample venue. */
  founding: Founding | null
}

export const SAMPLE_MODEL: VenueModel = { cast: SAMPLE_CAST, founding: null }

export interface ModelOptions extends Tuning {
  /** `real` says that the venue's names are a live venue's, and `kept` that they are nobody's already. */
  names: 'real' | 'kept' | 'invented'
}

/** Gives a member's id in the rehearsal. */
type Renaming = (member: string) => string

function* membersOf(state: State, invents: boolean): Generator<CommandInput> {
  for (const [index, { details }] of [...state.members.values()].entries()) {
    const { blocked: _blocked, accounts, ...real } = details
    const { markets } = details
    if (markets.length === 0) continue
    const firm = inventedFirm(index)
    const member = invents ? { ...firm, markets, ...inventedContacts(firm.id, index, markets) } : real
    yield { cmd: 'member.add', ...member }
    const named = invents ? accounts.map(({ kind }, number) => ({ name: `K-${101 + number}`, kind })) : accounts
    if (named.length > 0) yield { cmd: 'member.accounts', member: member.id, accounts: named }
    const broker = invents ? undefined : supervisorOf(state, details.id)?.name
    yield* supervisingBroker(member.id, index, broker ?? inventedPerson(index))
  }
}

function* instrumentsOf(state: State, cast: Cast): Generator<CommandInput> {
  for (const instrument of state.instruments.values()) {
    if (!isListedOn(instrument, state.today)) continue
    const { code, rulebook, lastDay, contract } = instrument.listing
    const reference = printGrosze(castInstrument(cast, code)?.price ?? contract?.firstReferencePrice ?? 0)
    yield {
      cmd: 'instrument.list',
      code,
      rulebook,
      ...(lastDay !== null && { lastDay }),
      ...(contract && { tenor: contract.tenor, delivery: contract.delivery, reference }),
    }
  }
}

function* makersOf(state: State, renamed: Renaming): Generator<CommandInput> {
  for (const {
    status,
    member,
    instruments,
    minQuantity,
    maxSpread,
    presence,
  } of state.records.agreements.live.values())
    if (status === 'in-force')
      yield {
        cmd: 'marketmaker.appoint',
        member: renamed(member),
        instruments,
        ...(minQuantity !== null && { minQuantity }),
        ...(maxSpread !== null && { maxSpread: printGrosze(maxSpread) }),
        ...(presence !== null && { presence: printGrosze(presence) }),
      }
}

const amendmentsOf = (state: State, invents: boolean): CommandInput[] =>
  standing(state.amendments).map(({ id, resolution, market, rulebook, from, announcedOn, recorded, set }) => ({
    cmd: 'amendment.record',
    by: 'board',
    id,
    ref: resolution,
    market,
    ...(rulebook && { rulebook }),
    from,
    announcedOn,
    reason: invents ? '—' : recorded.reason,
    set: printTerms(set),
  }))

function* calendarOf({ calendar, today }: State): Generator<CommandInput> {
  for (const market of MARKETS)
    for (const [date, day] of calendar[market])
      if (date >= today) yield { cmd: 'calendar.set', by: 'board', market, date, day }
}

/** A day on which the venue has begun to trade is its own. */
export const firstFreeDate = ({ instruments, today }: State): IsoDate =>
  instruments.values().some(({ tape }) => tape.at(-1)?.date === today) ? addDays(today, 1) : today

/** Reads a venue's members, instruments, rules and recent trading, so that a rehearsal can be founded on them. */
export function modelOf(state: State, { names, ...tuning }: ModelOptions): VenueModel {
  const invents = names === 'invented'
  const invented = new Map([...state.members.keys()].map((id, index) => [id, inventedFirm(index).id]))
  const renamed: Renaming = (id) => (invents ? (invented.get(id) ?? id) : id)
  const cast = readCast(state, tuning)
  const { name, mode: _mode, ...contacts } = state.profile
  return {
    cast: { ...cast, members: cast.members.map((member) => ({ ...member, id: renamed(member.id) })) },
    founding: {
      name: invents ? LIKENESS_NAME : name,
      from: firstFreeDate(state),
      hasRealNames: names === 'real',
      rules: [...amendmentsOf(state, invents), ...calendarOf(state)],
      setUp: [
        { cmd: 'venue.describe', ...(invents ? INVENTED_VENUE.contacts : contacts) },
        ...membersOf(state, invents),
        ...instrumentsOf(state, cast),
        ...makersOf(state, renamed),
      ],
    },
  }
}
