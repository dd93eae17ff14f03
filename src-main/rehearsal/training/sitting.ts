import { randomInt, randomUUID } from 'node:crypto'
import { basename } from 'node:path'
import { z } from 'zod'
import type { Settings } from '#main/store/side-tables.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import type { Instant } from '#shared/time.ts'
import { SITTING, tidyName, type Entrant, type Sitting } from '#shared/training/sitting.ts'

const TEXT = {
  nameless: m('An exam needs the trainee’s name.', 'Do egzaminu trzeba podać imię i nazwisko osoby szkolonej.'),
  seeded: m('An exam draws its own seed, so none can be given.', 'Egzamin sam losuje ziarno, więc nie można go podać.'),
}

/** The file's name tells a rewind or a copy from the file that the sitting began in. */
const KEPT = SITTING.extend({ file: z.string() })
export type KeptSitting = z.infer<typeof KEPT>

export const sittingOf = (settings: Settings): KeptSitting | undefined => settings.get('sitting', KEPT)

export function keepSitting(settings: Settings, sitting: Sitting, path: string): KeptSitting {
  const kept = { ...sitting, file: basename(path) }
  settings.set('sitting', kept)
  return kept
}

export function newSitting({ trainee = '', isExam = false }: Entrant, begunAt: Instant): Sitting {
  const name = tidyName(trainee) || null
  if (isExam && name === null) throw new Problem(TEXT.nameless)
  return { id: randomUUID(), trainee: name, isExam, begunAt, aids: { hints: 0, pauses: 0, rewinds: 0 } }
}

/** The seed that was asked for, or else a drawn one. An exam's is too long to have been practised. */
export function seedFor({ seed = '', isExam }: Entrant & { seed?: string }): string {
  if (!isExam) return seed.trim() || String(randomInt(1000, 10_000))
  if (seed.trim()) throw new Problem(TEXT.seeded)
  return String(randomInt(100_000_000, 1_000_000_000))
}
