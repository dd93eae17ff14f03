import { daysBetween, SECOND, type IsoDate } from '#shared/time.ts'
import type { Mood } from '#shared/rehearsal/moods.ts'
import { SeededRandom } from '../random.ts'

export interface MoodSettings {
  /** One member acts in each such stretch of time. */
  roundMs: number
  /** How far prices wander, beside a calm day's. */
  swing: number
  /** How many times news moves a contract past its dynamic band. */
  shocks: number
}

const MOOD_SETTINGS = {
  calm: { roundMs: 24 * SECOND, swing: 1, shocks: 0 },
  busy: { roundMs: 5 * SECOND, swing: 1.5, shocks: 0 },
  volatile: { roundMs: 10 * SECOND, swing: 3, shocks: 2 },
} satisfies Record<string, MoodSettings>

/** Any three days in a row have one of each. */
const ROTATION = [MOOD_SETTINGS.calm, MOOD_SETTINGS.busy, MOOD_SETTINGS.volatile]

/** `mood` holds from the date `from`; the days before it were calm. */
export interface MoodPlan {
  mood: Mood
  from: IsoDate
}

export function moodSettingsOn(seed: string, { mood, from }: MoodPlan, date: IsoDate): MoodSettings {
  if (date < from) return MOOD_SETTINGS.calm
  if (mood !== 'mixed') return MOOD_SETTINGS[mood]
  return ROTATION[(daysBetween(from, date) + new SeededRandom(seed, 'moods').whole(0, 2)) % 3] ?? MOOD_SETTINGS.calm
}
