import type { contractCommands } from '../../commands/contracts.ts'
import { m } from '../../text/message.ts'
import type { Phrases } from '../teller.ts'

export const contractPhrases: Phrases<typeof contractCommands> = {
  'index.record': m('Recording TGe24', 'Zapisanie TGe24'),
  'index.correct': m('Correcting TGe24', 'Korekta TGe24'),
  'instrument.correct': m('Correcting a listing', 'Korekta wprowadzenia instrumentu'),
  'instrument.void': m('Voiding a listing', 'Unieważnienie wprowadzenia instrumentu'),
  'contract.settle': m('Final settlement', 'Rozliczenie ostateczne'),
}
