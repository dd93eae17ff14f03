import { m, type Message } from '#shared/text/message.ts'
import type { RulebookId } from '#shared/vocabulary.ts'

export const WORDS = {
  markets: m('Markets', 'Rynki'),
  newOrder: m('New order…', 'Nowe zlecenie…'),
  listInstrument: m('List an RPM instrument…', 'Wprowadź instrument na RPM…'),
}

export const RULEBOOK_NAMES: Record<RulebookId, Message> = {
  'ee-2017': m('Energy efficiency (EE)', 'Efektywność energetyczna (EE)'),
  oze: m('Renewable energy (OZE)', 'Odnawialne źródła energii (OZE)'),
  'oze-legacy': m('Renewable energy, early rules', 'OZE, dawne zasady'),
  'rif-2017': m('TGe24 futures', 'Kontrakty na TGe24'),
}
