import type { Mood } from '#shared/rehearsal/moods.ts'
import type { Briefing } from '#shared/rehearsal/world.ts'
import { dateOf, type Instant } from '#shared/time.ts'
import { SeededRandom } from '../random.ts'
import { freePlan, type Plan } from '../plan.ts'
import type { Wording } from './figures.ts'
import type { Path } from './yaml-file.ts'

/** Every list holds choices, of which a seed draws one. */
export interface DrillIncident {
  kind: string
  /** Where it, or a part of it, stands in the drill's file. */
  lineOf: (path: Path) => number
  times: Instant[]
  options: Record<string, unknown[]>
}

export interface Drill {
  file: string
  /** With the rulebooks' own figures. */
  briefing: Briefing
  /** As it is written. */
  wording: Wording
  moods: Mood[]
  incidents: DrillIncident[]
}

/** Options in which each choice turns up at least once, the first of each together. */
export function eachChoiceIn(options: DrillIncident['options']): Record<string, unknown>[] {
  const lists = Object.entries(options)
  const usual = Object.fromEntries(lists.map(([name, [first]]) => [name, first]))
  return [
    usual,
    ...lists.flatMap(([name, choices]) => choices.slice(1).map((choice) => ({ ...usual, [name]: choice }))),
  ]
}

export function planOf({ briefing, moods, incidents }: Drill, seed: string): Plan {
  const draw = <Item>(choices: Item[], ...keys: (string | number)[]): Item =>
    new SeededRandom(seed, briefing.id, ...keys).pick(choices)
  return {
    ...freePlan(seed, { mood: draw(moods, 'mood'), from: dateOf(briefing.startsAt) }, briefing.startsAt),
    briefing,
    incidents: incidents.map(({ kind, times, options }, index) => ({
      kind,
      at: draw(times, index, 'at'),
      options: Object.fromEntries(Object.entries(options).map(([name, choices]) => [name, draw(choices, index, name)])),
    })),
  }
}
