import { routeTo } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'

export const WORDS = {
  title: m('Replay', 'Powtórka'),
  start: m('Replay a day…', 'Odtwórz dzień…'),
  remove: m('Remove', 'Usuń'),
}

export const ROUTES = {
  start: routeTo('replay'),
  whatIf: routeTo(['replay', 'what-if']),
  rehearsals: routeTo('rehearsal'),
}
