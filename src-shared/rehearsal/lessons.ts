import { joined } from '../story/phrases.ts'
import type { Sentence } from '../text/message.ts'
import { sentence } from '../text/translate.ts'
import { VERDICTS, type Debrief, type Mistake } from './debrief.ts'

/** Slips that call for the same advice, from the first of them. */
export interface Lesson extends Mistake {
  slips: Sentence[]
  isOnlyLate: boolean
}

export function lessonsOf({ marks, mistakes }: Debrief): Lesson[] {
  const slips = [
    ...mistakes.map((mistake) => ({ ...mistake, told: mistake.title, isLate: false })),
    ...marks
      .filter(({ verdict }) => verdict === 'late' || verdict === 'missed')
      .map(({ aroseAt, verdict, title, advice, rule, rulebook }) => {
        const told = joined([sentence(VERDICTS[verdict]), title], ': ')
        return { at: aroseAt, title, advice, rule, rulebook, told, isLate: verdict === 'late' }
      }),
  ].toSorted((a, b) => a.at - b.at)
  return [...Map.groupBy(slips, ({ advice }) => advice.finished.en).values()].flatMap((alike) =>
    alike.slice(0, 1).map(({ told: _told, isLate: _isLate, ...first }) => ({
      ...first,
      slips: alike.map(({ told }) => told),
      isOnlyLate: alike.every(({ isLate }) => isLate),
    })),
  )
}
