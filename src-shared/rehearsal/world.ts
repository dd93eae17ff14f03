import { m, type Message, type Sentence } from '../text/message.ts'
import type { Instant } from '../time.ts'

export const OFFICES = ['board', 'officer', 'clearing', 'it', 'day-ahead', 'knf'] as const
export type Office = (typeof OFFICES)[number]

export const OFFICE_NAMES: Record<Office, Message> = {
  board: m('The Board', 'Zarząd Giełdy'),
  officer: m('The officer on duty', 'Dyżurny pracownik Giełdy'),
  clearing: m('The clearing house', 'Izba Rozliczeniowa'),
  it: m('The IT desk', 'Dyżur informatyczny'),
  'day-ahead': m('The day-ahead market', 'Rynek Dnia Następnego'),
  knf: m('KNF', 'KNF'),
}

export const VIAS = ['telephone', 'fax', 'email'] as const
export type Via = (typeof VIAS)[number]

export const VIA_NAMES: Record<Via, Message> = {
  telephone: m('Telephone', 'Telefon'),
  fax: m('Fax', 'Faks'),
  email: m('E-mail', 'E-mail'),
}

/** A call, a fax or an e-mail. */
export interface Letter {
  id: string
  at: Instant
  via: Via
  from: Sentence
  subject: Sentence
  body: Sentence
  /** The route of the screen on which its matter is handled. */
  screen: string | null
}

/** A call that the chair can make. */
export interface Ask {
  id: string
  to: Sentence
  about: Sentence
}

export const LEVELS = [1, 2, 3] as const
export const LARGEST_DRILL_BYTES = 200_000

export const DRILL_FILE = /\.(?:ya?ml|json)$/i

/** A drill's id is its file's name without the extension and a leading number. */
export const drillIdOf = (file: string): string => file.replace(DRILL_FILE, '').replace(/^\d+-(?=.)/, '')

export interface Briefing {
  id: string
  title: Sentence
  summary: Sentence
  /** Paragraphs are parted by blank lines. */
  text: Sentence
  level: number
  rules: string[]
  startsAt: Instant
  endsAt: Instant
}
