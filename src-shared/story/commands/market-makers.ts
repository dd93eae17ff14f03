import type { marketMakerCommands } from '../../commands/market-makers.ts'
import { m } from '../../text/message.ts'
import type { Phrases } from '../teller.ts'

export const marketMakerPhrases: Phrases<typeof marketMakerCommands> = {
  'marketmaker.appoint': m('Appointing a market maker', 'Ustanowienie animatora rynku'),
  'marketmaker.sign': m('Signing a market maker’s agreement', 'Zawarcie umowy z animatorem'),
  'marketmaker.correct': m('Correcting an agreement’s time of signing', 'Poprawka godziny zawarcia umowy'),
  'marketmaker.confirm': m('Confirming a market maker’s accounts', 'Potwierdzenie kont animatora'),
  'marketmaker.terminate': m('Giving notice to end a market maker’s agreement', 'Wypowiedzenie umowy z animatorem'),
}
