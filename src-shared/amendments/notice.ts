import type { NoticeFacts } from '../records/notices.ts'
import { joined } from '../story/phrases.ts'
import { m } from '../text/message.ts'
import { sentence, type Values } from '../text/translate.ts'
import { tellResolution, toldChanges } from './words.ts'

export const AMENDMENT_NOTICES = {
  amendment: m(
    'The Board has amended the rules of the {market} with effect from {from} ({resolution}).{reason}\n\n{changes}',
    'Zarząd Giełdy zmienił zasady rynku {market} z mocą od {from} ({resolution}).{reason}\n\n{changes}',
  ),
  'amendment-withdrawn': m(
    'The Board has withdrawn the amendment of the rules of the {market} that was to apply from {from} ({resolution}).{reason}\n\n{changes}',
    'Zarząd Giełdy wycofał zmianę zasad rynku {market}, która miała obowiązywać od {from} ({resolution}).{reason}\n\n{changes}',
  ),
}

/** What a notice calls the two values. */
export const VALUE_HEADINGS = {
  amendment: { before: m('Old', 'Dotychczas'), after: m('New', 'Po zmianie') },
  'amendment-withdrawn': { before: m('Stays', 'Pozostaje'), after: m('Withdrawn', 'Wycofano') },
}

const CHANGE = m(
  '{place}. {beforeIs}: {before}. {afterIs}: {after}.',
  '{place}. {beforeIs}: {before}. {afterIs}: {after}.',
)

const NO_CHANGE = m('No figure changes as a result.', 'Żadna wartość nie ulega przez to zmianie.')

/** Each change is a paragraph, which a letter lays out as a row. */
export function amendmentParticulars(facts: Extract<NoticeFacts, { changes: unknown }>): Values {
  const { kind, from, changes } = facts
  const headings = { beforeIs: sentence(VALUE_HEADINGS[kind].before), afterIs: sentence(VALUE_HEADINGS[kind].after) }
  const told = toldChanges(changes).map((change) => sentence(CHANGE, { ...change, ...headings }))
  return {
    from: { date: from },
    resolution: tellResolution(facts),
    changes: changes.length > 0 ? joined(told, '\n\n') : sentence(NO_CHANGE),
  }
}
