import { distinct } from '#main/engine/duties/distinct.ts'
import { tellRefusal } from '#shared/refusals/index.ts'
import { tellDuty } from '#shared/story/index.ts'
import type { Sentence } from '#shared/text/message.ts'
import type { testVenue } from '../venue.ts'

type Venue = ReturnType<typeof testVenue>

let count = 0

/** It was announced long ago, so it owes no notice unless `rest` says otherwise. */
export const amend = (market: string, from: string, set: object, rest: object = {}) => ({
  cmd: 'amendment.record',
  by: 'board',
  decider: 'A. Przykładowa',
  decidedAt: '2017-05-01T10:00',
  ref: '7/2017',
  id: `a${++count}`,
  announcedOn: '2017-05-01',
  reason: 'Members asked',
  market,
  from,
  set,
  ...rest,
})

export const withdraw = (id: string) => ({ cmd: 'amendment.withdraw', by: 'board', id, reason: 'Objections' })

export const plain = ({ finished }: Sentence, language: 'en' | 'pl' = 'en') =>
  finished[language].replaceAll('\u00a0', ' ')

export const refusalText = (venue: Venue, line: Record<string, unknown>, language?: 'pl') =>
  plain(tellRefusal(venue.attempt(line).refusal!), language)

export const dutyTexts = ({ state, duties }: Venue, kind: string, language?: 'pl') =>
  duties(kind)
    .map((duty) => tellDuty(distinct(state, duty, state.today)))
    .map(({ title, line }) => `${plain(title, language)} | ${plain(line, language)}`)
