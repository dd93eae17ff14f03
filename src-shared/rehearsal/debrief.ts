import { z } from 'zod'
import type { Refusal } from '../refusals/index.ts'
import { m, type Message, type Sentence } from '../text/message.ts'
import type { Instant } from '../time.ts'
import type { RulebookId } from '../vocabulary.ts'
import { VIA_NAMES } from './world.ts'

export const VERDICTS = {
  'on-time': m('On time', 'W terminie'),
  late: m('Late', 'Po terminie'),
  missed: m('Missed', 'Nie wykonano'),
  open: m('Not yet due', 'Jeszcze przed terminem'),
  others: m('Not up to you', 'Nie zależało od Ciebie'),
} satisfies Record<string, Message>
export type Verdict = keyof typeof VERDICTS

interface Feedback {
  title: Sentence
  rule: string | null
  rulebook: RulebookId | null
  /** A suspension's, which narrows the citation to its ground. */
  basis?: unknown
  /** What a good chair would have done. */
  advice: Sentence
}

/** One of the engine's duties, or a step that an incident called for. */
export interface Mark extends Feedback {
  id: string
  aroseAt: Instant
  dueAt: Instant | null
  doneAt: Instant | null
  verdict: Verdict
}

/** Something that the engine let the chair do, but that was wrong. */
export interface Mistake extends Feedback {
  at: Instant
}

export const TIMELINE_KINDS = {
  ...VIA_NAMES,
  call: m('You called', 'Twój telefon'),
  command: m('You did', 'Twoja czynność'),
  refused: m('Refused', 'Odrzucono'),
} satisfies Record<string, Message>

export interface TimelineEntry {
  at: Instant
  kind: keyof typeof TIMELINE_KINDS
  text: Sentence
}

export const RESULT = z.object({
  grade: z.enum(['passed', 'late', 'failed']),
  /** Out of 100. */
  score: z.number(),
  onTime: z.number(),
  late: z.number(),
  missed: z.number(),
  mistakes: z.number(),
})
export type Result = z.infer<typeof RESULT>

export const GRADES: Record<Result['grade'], Message> = {
  passed: m('Passed', 'Zaliczone'),
  late: m('Not passed: late', 'Niezaliczone: za późno'),
  failed: m('Not passed', 'Niezaliczone'),
}

export interface Debrief {
  /** Null in a rehearsal that is no drill. */
  drill: { id: string; title: Sentence } | null
  seed: string
  from: Instant
  to: Instant
  result: Result
  marks: Mark[]
  mistakes: Mistake[]
  refusals: { at: Instant; command: Sentence; refusal: Refusal }[]
  timeline: TimelineEntry[]
}

/** The words that the debrief's screen and paper share. */
export const DEBRIEF_WORDS = {
  title: m('Debrief', 'Omówienie'),
  free: m('Free rehearsal', 'Próba swobodna'),
  score: m('Score', 'Wynik'),
  seed: m('Seed', 'Ziarno'),
  duties: m('Duties', 'Obowiązki'),
  duty: m('Duty', 'Obowiązek'),
  arose: m('Arose', 'Powstał'),
  due: m('Due', 'Termin'),
  done: m('Done', 'Wykonano'),
  verdict: m('Verdict', 'Ocena'),
  noDuties: m('Nothing was asked of you.', 'Nic od Ciebie nie wymagano.'),
  mistakes: m('Mistakes', 'Błędy'),
  refusals: m('Refused commands', 'Odrzucone polecenia'),
  lessons: m('What a good chair would have done', 'Co zrobiłby dobry przewodniczący'),
  timeline: m('Timeline', 'Przebieg'),
  standard: m(
    'Where the rules say only “without delay”, or set no time, the deadline is Parkiet’s own standard. Refused commands cost no points.',
    'Gdzie regulamin mówi tylko „niezwłocznie” albo nie wyznacza terminu, przyjęto normę Parkietu. Odrzucone polecenia nie obniżają wyniku.',
  ),
} satisfies Record<string, Message>

/** A free rehearsal in which nothing has been asked yet is neither passed nor failed. */
export function isGraded({ drill, result }: Pick<Debrief, 'drill' | 'result'>): boolean {
  return drill !== null || result.onTime + result.late + result.missed + result.mistakes > 0
}
