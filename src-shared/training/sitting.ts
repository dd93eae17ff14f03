import { z } from 'zod'

export const LONGEST_NAME = 100

/** A name as typed, without stray spaces or invisible characters. */
export const tidyName = (name: string): string =>
  name
    .normalize('NFC')
    .replaceAll(/\p{Cf}/gu, '')
    .replaceAll(/[\s\p{Cc}]+/gu, ' ')
    .trim()

/** The parameters of every method that starts a drill or a replay. */
export const entrantFields = {
  trainee: z.string().max(LONGEST_NAME).optional(),
  isExam: z.boolean().optional(),
}

/** Who is about to play, and whether as an exam. */
export interface Entrant {
  trainee?: string
  isExam?: boolean
}

const count = z.int().min(0)
export const AIDS = z.object({ hints: count, pauses: count, rewinds: count })
export type Aids = z.infer<typeof AIDS>

export const SITTING = z.object({
  id: z.uuid(),
  /** Null where nobody gave a name; such a drill leaves no training record. */
  trainee: z.string().min(1).max(LONGEST_NAME).nullable(),
  isExam: z.boolean(),
  /** On the computer's clock. */
  begunAt: z.int().min(0).max(8e12),
  aids: AIDS,
})

/** One person's go at one rehearsal. */
export type Sitting = z.infer<typeof SITTING>
