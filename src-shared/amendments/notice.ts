import type { NoticeFacts } from '../records/notices.ts'
import { joined } from '../story/phrases.ts'
import { m } from '../text/message.ts'
import { sentence, type Values } from '../text/translate.ts'
import { tellResolution, tellTermChanges } from './words.ts'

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

const CHANGE = {
  amendment: m('{place}. Old: {before}. New: {after}.', '{place}. Dotychczas: {before}. Po zmianie: {after}.'),
  'amendment-withdrawn': m('{place}. Stays: {before}. Withdrawn: {after}.', '{place}. Pozostaje: {before}. Wycofano: {after}.'),
}

const NO_CHANGE = m('No figure changes as a result.', 'Żadna wartość nie ulega przez to zmianie.')

export function amendmentParticulars(facts: Extract<NoticeFacts, { changes: unknown }>): Values {
  const { kind, from, changes } = facts
  return {
    from: { date: from },
    resolution: tellResolution(facts),
    changes: changes.length > 0 ? joined(tellTermChanges(changes, CHANGE[kind]), '\n\n') : sentence(NO_CHANGE),
  }
}
