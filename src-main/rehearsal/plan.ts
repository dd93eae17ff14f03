import { z } from 'zod'
import type { State } from '#main/engine/state/state.ts'
import type { Settings } from '#main/store/side-tables.ts'
import { RESULT, type Result } from '#shared/rehearsal/debrief.ts'
import { MOODS } from '#shared/rehearsal/moods.ts'
import { isDate, type Instant } from '#shared/time.ts'
import { readCast } from './market/read-cast.ts'
import { CAST } from './market/cast.ts'
import { COMMANDS, FOUNDING } from './market/founding.ts'
import { SAMPLE_MODEL, type VenueModel } from './market/model.ts'

const finished = z.object({ finished: z.object({ en: z.string(), pl: z.string() }) })

const PLAN = z.object({
  seed: z.string(),
  weather: z.object({ mood: z.enum(MOODS), from: z.string() }),
  cast: CAST.default(SAMPLE_MODEL.cast),
  /** Null for the sample venue, and for a branch, which has its original's whole record. */
  founding: FOUNDING.nullable().default(null),
  /** Recorded as the venue is founded, on top of its own. */
  amendments: COMMANDS.default([]),
  /** When the chair took the desk over. */
  startsAt: z.number(),
  briefing: z
    .object({
      id: z.string(),
      title: finished,
      summary: finished,
      text: finished,
      level: z.number(),
      rules: z.array(z.string()),
      startsAt: z.number(),
      endsAt: z.number(),
    })
    .nullable(),
  incidents: z.array(z.object({ kind: z.string(), at: z.number(), options: z.record(z.string(), z.unknown()) })),
  /** What the other side will say is settled when the chair calls, by how things stand then. */
  calls: z.array(z.object({ ask: z.string(), at: z.number(), outcome: z.string() })),
  /** When each letter was first read. */
  read: z.record(z.string(), z.number()),
})

/** All that a rehearsal's world knows beyond the venue's state. It is kept in the venue's settings. */
export type Plan = z.infer<typeof PLAN>
export type PlannedIncident = Plan['incidents'][number]

/** As it stood at `now`: a look back or a branch knows nothing of later calls. */
export function planAt(settings: Settings, now: Instant): Plan | undefined {
  const plan = settings.get('plan', PLAN)
  return (
    plan && {
      ...plan,
      calls: plan.calls.filter(({ at }) => at <= now),
      read: Object.fromEntries(Object.entries(plan.read).filter(([, at]) => at <= now)),
    }
  )
}

export const keepPlan = (settings: Settings, plan: Plan): void => settings.set('plan', plan)

/** The setting that marks a rehearsal which holds a live venue's names. */
export const REAL_NAMES = 'real-names'

export const resultOf = (settings: Settings): Result | null => settings.get('result', RESULT) ?? null
export const keepResult = (settings: Settings, result: Result | null): void => settings.set('result', result)

export const isRehearsalDate = (date: string): boolean => isDate(date) && date >= '2000' && date < '2100'

export const freePlan = (
  seed: string,
  weather: Plan['weather'],
  startsAt: Instant,
  model: VenueModel = SAMPLE_MODEL,
): Plan => ({
  seed,
  weather,
  ...model,
  amendments: [],
  startsAt,
  briefing: null,
  incidents: [],
  calls: [],
  read: {},
})

/** The plan by which a venue's own members trade on from where it stands, at their usual pace. */
export const planFrom = (state: State): Plan =>
  freePlan(state.seed.slice(0, 8), { mood: 'calm', from: state.today }, state.now, {
    cast: readCast(state),
    founding: null,
  })
