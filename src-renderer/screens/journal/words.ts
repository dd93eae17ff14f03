import { m } from '#shared/text/message.ts'

export const WORDS = {
  title: m('Journal', 'Dziennik'),
  travel: m('Time travel…', 'Podróż w czasie…'),
  time: m('Time', 'Czas'),
  sender: m('Sent by', 'Nadawca'),
}
