import { m, type Message } from '#shared/text/message.ts'
import type { PlannedIncident } from '../plan.ts'

export interface Preset extends Omit<PlannedIncident, 'at'> {
  title: Message
}

const preset = (kind: string, options: Preset['options'], en: string, pl: string): Preset => ({
  kind,
  options,
  title: m(en, pl),
})

/** What an instructor can throw into a running rehearsal. */
export const SURPRISES: ReadonlyMap<string, Preset> = new Map([
  [
    'fault-rpm',
    preset('technical-fault', { market: 'RPM' }, 'A technical fault on the RPM', 'Awaria techniczna na RPM'),
  ],
  [
    'fault-rif',
    preset('technical-fault', { market: 'RIF' }, 'A technical fault on the RIF', 'Awaria techniczna na RIF'),
  ],
  ['long-fault', preset('long-fault', {}, 'A fault that lasts until tomorrow', 'Awaria, która potrwa do jutra')],
  [
    'clearing-rpm',
    preset('clearing-demand', { market: 'RPM' }, 'The clearing house halts the RPM', 'Izba żąda zawieszenia RPM'),
  ],
  [
    'clearing-rif',
    preset('clearing-demand', { market: 'RIF' }, 'The clearing house halts the RIF', 'Izba żąda zawieszenia RIF'),
  ],
  ['index', preset('index-missing', {}, 'The index is not published', 'Brak publikacji indeksu')],
  ['balancing', preset('balancing', {}, 'A price jumps past its band', 'Kurs wychodzi poza widełki')],
  ['error-consent', preset('error-trade', {}, 'An error trade, with consent', 'Błędna transakcja: jest zgoda')],
  [
    'error-refuse',
    preset('error-trade', { parties: 'refuse' }, 'An error trade, without consent', 'Błędna transakcja: brak zgody'),
  ],
  [
    'error-silent',
    preset(
      'error-trade',
      { parties: 'silent' },
      'An error trade, with a silent party',
      'Błędna transakcja: strona milczy',
    ),
  ],
  [
    'error-late',
    preset('error-trade', { request: 'late' }, 'An error trade, reported late', 'Błędna transakcja: spóźniony wniosek'),
  ],
  [
    'back-and-forth',
    preset(
      'abuse',
      { pattern: 'back-and-forth' },
      'Two members trade back and forth',
      'Dwaj członkowie handlują tam i z powrotem',
    ),
  ],
  ['layering', preset('abuse', { pattern: 'layering' }, 'Orders layered and pulled', 'Zlecenia spiętrzone i wycofane')],
  ['outage', preset('outage', {}, 'An outage, with faxes', 'Awaria i transakcje faksem')],
  ['minimum', preset('below-minimum', {}, 'A deal below the minimum', 'Transakcja poniżej minimum')],
  ['shortfall', preset('shortfall', {}, 'A shortfall of rights', 'Niedobór praw')],
])
