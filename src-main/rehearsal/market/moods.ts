import { daysBetween, SECOND, type IsoDate } from '#shared/time.ts'
import type { Mood } from '#shared/rehearsal/moods.ts'
import { Dice } from '../dice.ts'

export interface MoodSettings {
  /** One member acts in each such stretch of time. */
  beatMs: number
  /** How far prices wander, beside a calm day's. */
  swing: number
  /** How many times news moves a contract past its dynamic band. */
  shocks: number
}

const TEMPERS = {
  calm: { beatMs: 24 * SECOND, swing: 1, shocks: 0 },
  busy: { beatMs: 5 * SECOND, swing: 1.5, shocks: 0 },
  volatile: { beatMs: 10 * SECOND, swing: 3, shocks: 2 },
} satisfies Record<string, MoodSettings>

/** Any three days in a row have one of each. */
const ROTATION = [TEMPERS.calm, TEMPERS.busy, TEMPERS.volatile]

/** `mood` holds from the date `from`; the days before it were calm. */
export interface MoodPlan {
  mood: Mood
  from: IsoDate
}

export function temperOn(seed: string, { mood, from }: MoodPlan, date: IsoDate): MoodSettings {
  if (date < from) return TEMPERS.calm
  if (mood !== 'mixed') return TEMPERS[mood]
  return ROTATION[(daysBetween(from, date) + new Dice(seed, 'moods').whole(0, 2)) % 3] ?? TEMPERS.calm
}
