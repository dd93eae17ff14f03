import type { State } from '#main/engine/state/state.ts'
import type { LogRow } from '#main/files/order-log/read-log.ts'
import type { ReplayRequest } from '#shared/api/replay.ts'
import type { CommandInput, InputOf } from '#shared/commands/index.ts'
import { printGrosze, type Grosze } from '#shared/money.ts'
import { RULEBOOKS } from '#shared/rulebooks/index.ts'
import { datesBetween, instantAt, timeOfDay } from '#shared/time.ts'
import type { RulebookId } from '#shared/vocabulary.ts'
import { simulated } from '../actor.ts'
import { Cover } from './cover.ts'
import type { JournalStep } from './journal-steps.ts'
import { contractNamed, instrumentsIn } from './survey.ts'

type Chosen = Pick<NonNullable<ReplayRequest['log']>, 'members' | 'instruments'>
type Listing = InputOf<'instrument.list'>

const FIGURES_AT = timeOfDay(17)

const fromClearing = (at: number, command: CommandInput): JournalStep => ({
  at,
  command,
  sender: simulated('IZBA'),
  row: 0,
  origin: 'outside',
})

function listingOf(code: string, rulebook: RulebookId, reference?: Grosze | null): Listing {
  const contract = RULEBOOKS[rulebook].product === 'futures' ? contractNamed(code) : undefined
  return {
    cmd: 'instrument.list',
    code,
    rulebook,
    ...contract,
    ...(contract && reference && { reference: printGrosze(reference) }),
  }
}

const isOnRpm = ({ rulebook }: Listing): boolean => RULEBOOKS[rulebook].market === 'RPM'

function newcomers(venue: State, chosen: Chosen): { members: InputOf<'member.add'>[]; listings: Listing[] } {
  return {
    members: [...new Set(chosen.members)]
      .filter((id) => !venue.members.has(id))
      .map((id) => ({ cmd: 'member.add', id })),
    listings: chosen.instruments
      .filter(({ code }) => !venue.instruments.has(code))
      .map(({ code, rulebook, reference }) => listingOf(code, rulebook, reference)),
  }
}

/** What a log needs besides its orders: before the first day, and as the days go. */
export interface LogSetUp {
  first: CommandInput[]
  steps: JournalStep[]
}

/**
 * For a log by itself: the venue's members, as `theirs` sets them up, and the log's instruments, all with enough cover.
 * A log's accounts are its own system's, and a contract starts from the log's prices.
 */
export function setUpAlone(
  venue: State,
  theirs: CommandInput[],
  rows: readonly LogRow[],
  chosen: Chosen & Pick<ReplayRequest, 'from' | 'to'>,
): LogSetUp {
  const added = newcomers(venue, chosen)
  const known = instrumentsIn(rows, venue.amendments).flatMap(({ code, rulebooks, reference }): Listing[] => {
    const { rulebook, contract } = venue.instruments.get(code)?.listing ?? {}
    if (!rulebook) return []
    if (!contract) return [listingOf(code, rulebooks.includes(rulebook) ? rulebook : (rulebooks[0] ?? rulebook))]
    const { tenor, delivery, firstReferencePrice } = contract
    return [{ ...listingOf(code, rulebook), tenor, delivery, reference: printGrosze(reference ?? firstReferencePrice) }]
  })
  const listings = [...known, ...added.listings]
  const certificates = listings.filter(isOnRpm).map(({ code }) => code)
  const cover = new Cover(rows, (code) => certificates.includes(code))
  const people = [...theirs.filter(({ cmd }) => /^(?:venue\.|member\.add|broker\.)/.test(cmd)), ...added.members]
  const onRpm = people.flatMap((command) =>
    command.cmd === 'member.add' && (command.markets?.includes('RPM') ?? true) ? [command.id] : [],
  )
  return {
    first: [
      ...people,
      ...listings,
      ...onRpm.flatMap((id) => [cover.limit(id), ...certificates.map((code) => cover.holding(id, code))]),
    ],
    steps: (certificates.length > 0 ? datesBetween(chosen.from, chosen.to) : []).map((date) =>
      fromClearing(instantAt(date, FIGURES_AT), { cmd: 'clearing.confirm', by: 'clearing' }),
    ),
  }
}

/** For a log within the venue's record, which has the cover of all that it knows. */
export function setUpWithin(venue: State, rows: readonly LogRow[], chosen: Chosen): LogSetUp {
  const { members, listings } = newcomers(venue, chosen)
  const [newMembers, newCodes] = [
    new Set(members.map(({ id }) => id)),
    new Set(listings.filter(isOnRpm).map(({ code }) => code)),
  ]
  const isCertificate = (code: string): boolean =>
    newCodes.has(code) || venue.instruments.get(code)?.rules.market === 'RPM'
  const cover = new Cover(rows, isCertificate)
  // A holding comes with the first offer, since the record may list its instrument only during the days.
  const holdings = new Map<string, JournalStep>()
  for (const { at, command } of rows) {
    if (command.cmd !== 'order.place' || command.side !== 'sell' || !isCertificate(command.instrument)) continue
    const { member, instrument } = command
    const isNew = newMembers.has(member) || (newCodes.has(instrument) && venue.members.has(member))
    const key = `${member}\n${instrument}`
    if (isNew && !holdings.has(key))
      holdings.set(key, fromClearing(at, { ...cover.holding(member, instrument), single: true }))
  }
  return {
    first: [...members, ...listings, ...members.map(({ id }) => ({ ...cover.limit(id), single: true }))],
    steps: [...holdings.values()],
  }
}
