/** How the simulated members trade. In a `mixed` rehearsal the other three take turns, a day each. */
export const MOODS = ['calm', 'busy', 'volatile', 'mixed'] as const
export type Mood = (typeof MOODS)[number]
