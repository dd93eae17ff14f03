import { findPerson } from '#main/engine/people/people.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Comparison, Loss, LostAccess, LostEvent } from '#shared/records/restore.ts'
import { tellEvent, unitsOf } from '#shared/story/index.ts'
import type { LaterRecord } from './find-later.ts'
import { nothingKnown } from './mark.ts'
import type { AccessEvent, Tally } from './tally.ts'

const LONGEST_WORDS = 600

export function lossOf(later: LaterRecord | null): Loss {
  if (!later) return nothingKnown().loss
  const { until, haltedSince, entries, tradeCount, placed, touched, otherCount } = later.tally
  return {
    name: later.path,
    isComplete: later.venue !== null,
    until,
    ...(haltedSince !== undefined && { haltedSince }),
    entries,
    trades: tradeCount,
    orders: placed,
    revertedOrders: touched.size,
    others: otherCount,
  }
}

/** Where each person would stand, had the copy not been restored. */
function lostAccess(state: State, events: AccessEvent[]): LostAccess[] {
  const standings = new Map<string, LostAccess | null>()
  const passwords = new Map<string, LostAccess>()
  for (const event of events) {
    if (event.type === 'broker.removed') {
      for (const { id, name, member, broker, active } of state.records.people.live.values())
        if (active && member === event.member && broker === event.id) standings.set(id, { id, name, change: 'closed' })
      continue
    }
    const { id, name } = event
    const copied = findPerson(state, id)
    const isClosed = event.type === 'person.updated' && !event.active
    if (!copied) standings.set(id, isClosed ? null : { id, name, change: 'added' })
    else if (event.type === 'person.password-set') passwords.set(id, { id, name, change: 'password' })
    else if (isClosed) standings.set(id, copied.active ? { id, name, change: 'closed' } : null)
    else {
      const isSame = copied.active && copied.name === name && copied.role === event.role
      standings.set(id, isSame ? null : { id, name, change: 'changed' })
    }
  }
  return [...standings.values(), ...passwords.values()].filter((change) => change !== null)
}

function lostEvents({ instruments }: State, { others }: Tally): LostEvent[] {
  const listedSince = others.flatMap((event) => (event.type === 'instrument.listed' ? event.listing : []))
  const unitOf = unitsOf([...instruments.values().map(({ listing }) => listing), ...listedSince])
  const short = (text: string): string => (text.length > LONGEST_WORDS ? `${text.slice(0, LONGEST_WORDS)}…` : text)
  return others.map((event) => {
    const { en, pl } = tellEvent(event, unitOf).finished
    return { at: event.at, en: short(en), pl: short(pl) }
  })
}

/** `state` is the restored copy's. */
export function comparisonOf(state: State, later: LaterRecord | null): Comparison {
  if (!later) return nothingKnown()
  const { tally } = later
  return {
    loss: lossOf(later),
    items: { trades: tally.trades, people: lostAccess(state, tally.access), others: lostEvents(state, tally) },
    highest: tally.highest,
  }
}
