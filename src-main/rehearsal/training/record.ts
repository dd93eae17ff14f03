import { hash } from 'node:crypto'
import type { State } from '#main/engine/state/state.ts'
import type { Settings } from '#main/store/side-tables.ts'
import type { VenueReader } from '#main/store/venue-reader.ts'
import { dateOf, type Instant } from '#shared/time.ts'
import { RECORD, type PlayedRules, type TrainingRecord } from '#shared/training/record.ts'
import { RULEBOOK_IDS } from '#shared/vocabulary.ts'
import { debriefOf } from '../debrief/debrief.ts'
import type { Plan } from '../plan.ts'
import { situationOf } from '../situation.ts'
import type { KeptSitting } from './sitting.ts'

export const sealedRecordOf = (settings: Settings): TrainingRecord | null =>
  settings.get('training-record', RECORD) ?? null
export const keepSealedRecord = (settings: Settings, record: TrainingRecord | null): void =>
  settings.set('training-record', record)

export const digestOf = (record: TrainingRecord): string => hash('sha256', JSON.stringify(RECORD.parse(record)))

export function playedRules(state: State, { startsAt }: Plan): PlayedRules {
  const date = dateOf(startsAt)
  const used = new Set([...state.instruments.values()].map(({ listing }) => listing.rulebook))
  const inForce = state.amendments.filter(({ from, withdrawn }) => from <= date && !withdrawn)
  return {
    date,
    rulebooks: RULEBOOK_IDS.filter((id) => used.has(id)),
    resolutions: [...new Set(inForce.map(({ resolution }) => resolution))],
  }
}

/** The record of a drill as its file stands, counting only the first `calls`. Null for a free or a nameless one. */
export function recordOf(
  venue: VenueReader,
  sitting: KeptSitting,
  endedAt: Instant,
  calls = Infinity,
): TrainingRecord | null {
  const situation = situationOf(venue, venue.state.now)
  if (!situation || sitting.trainee === null) return null
  const plan = { ...situation.plan, calls: situation.plan.calls.slice(0, calls) }
  const { drill, seed, result } = debriefOf({ ...situation, plan })
  if (!drill) return null
  const head = venue.journal.head()
  return RECORD.parse({
    ...sitting,
    endedAt,
    drill,
    seed,
    venue: venue.state.profile.name,
    rules: playedRules(venue.state, plan),
    result,
    end: { entries: head.seq, hash: head.hash, calls: plan.calls.length },
  })
}
