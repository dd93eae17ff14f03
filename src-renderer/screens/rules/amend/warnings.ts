import { rulesOn, standing } from '#shared/amendments/in-force.ts'
import { changesOf, type Resolution } from '#shared/amendments/resolutions.ts'
import { usualRulebook } from '#shared/amendments/usual-rulebook.ts'
import { tellResolution, tellScope, tellTermChange } from '#shared/amendments/words.ts'
import { isFarFrom } from '#shared/improbable.ts'
import type { Amendment, TermChange } from '#shared/records/amendments.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { daysBetween, timeOfDay, type IsoDate } from '#shared/time.ts'

const TEXT = {
  nothing: m(
    'These values would hold on {from} anyway, so nothing changes.',
    'Te wartości i tak obowiązywałyby {from}, więc nic się nie zmieni.',
  ),
  far: m('The new value is far from the old one. {change}.', 'Nowa wartość jest daleka od dotychczasowej. {change}.'),
  night: m('This is an hour of the night. {change}.', 'To godzina nocna. {change}.'),
  distant: m('{from} is more than a year ahead.', 'Do {from} zostało więcej niż rok.'),
  twice: m(
    'On the {market}, {resolution} is already recorded, from {from}.',
    'Na rynku {market} {resolution} jest już wpisana, od {from}.',
  ),
  decidedLater: m(
    'The decision is dated {decided}, but it was announced on {announced}. Check the day of the decision.',
    'Decyzja ma datę {decided}, a ogłoszono ją {announced}. Sprawdź dzień decyzji.',
  ),
  small: m(
    'The code {code} has small letters, and will be listed so.',
    'Kod {code} zawiera małe litery i tak będzie notowany.',
  ),
  known: m('The {name} rulebook lists {code} already.', 'Regulamin {name} już wymienia {code}.'),
}

const TIMES = new Set(['otcFrom', 'otcTo', 'entryFrom', 'entryTo', 'sessionStart', 'sessionEnd'])
const DAYTIME = { from: timeOfDay(6), to: timeOfDay(22) }

function checkFigure(change: TermChange): Sentence | false {
  const { term, before, after } = change
  if (typeof before !== 'number' || typeof after !== 'number') return false
  const values = { change: tellTermChange(change) }
  if (TIMES.has(term)) return (after < DAYTIME.from || after > DAYTIME.to) && sentence(TEXT.night, values)
  const isNoMinimum = term === 'otcMinimum' && Math.min(before, after) === 1
  return !isNoMinimum && isFarFrom(after, before) && sentence(TEXT.far, values)
}

/** What looks like a slip in a resolution that the rules would take. */
export function warningsOf(
  amendments: readonly Amendment[],
  parts: Resolution,
  today: IsoDate,
  decidedOn?: IsoDate,
): Sentence[] {
  const [{ market, from, resolution, announcedOn }] = parts
  const changes = changesOf(amendments, parts)
  const twin = standing(amendments).find((other) => other.market === market && other.resolution === resolution)
  const known = parts
    .flatMap(({ set }) => set.codes ?? [])
    .flatMap(({ code }) => {
      const capitals = code.toUpperCase()
      const rulebook = usualRulebook(rulesOn(amendments, from), capitals)
      return [
        rulebook && sentence(TEXT.known, { code: capitals, name: tellScope(rulebook) }),
        code !== capitals && sentence(TEXT.small, { code }),
      ]
    })
  return [
    changes.length === 0 && sentence(TEXT.nothing, { from: { date: from } }),
    twin && sentence(TEXT.twice, { market, resolution: tellResolution(twin), from: { date: twin.from } }),
    daysBetween(today, from) > 366 && sentence(TEXT.distant, { from: { date: from } }),
    // The day of the decision starts as today, which is wrong for an old resolution.
    decidedOn &&
      decidedOn > announcedOn &&
      sentence(TEXT.decidedLater, { decided: { date: decidedOn }, announced: { date: announcedOn } }),
    ...changes.map(checkFigure),
    ...known,
  ].filter((warning) => !!warning)
}
