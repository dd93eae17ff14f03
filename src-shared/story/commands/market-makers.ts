import type { marketMakerCommands } from '../../commands/market-makers.ts'
import { m } from '../../text/message.ts'
import type { Phrases } from '../teller.ts'

export const marketMakerPhrases: Phrases<typeof marketMakerCommands> = {
  'marketmaker.appoint': m('Appointing a market maker', 'Ustanowienie animatora rynku'),
}
