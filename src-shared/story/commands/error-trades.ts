import type { errorTradeCommands } from '../../commands/error-trades.ts'
import { m } from '../../text/message.ts'
import type { Phrases } from '../teller.ts'

export const errorTradePhrases: Phrases<typeof errorTradeCommands> = {
  'cancellation.request': m('A request to cancel trades', 'Wniosek o anulowanie transakcji'),
  'cancellation.return': m('Returning an incomplete request', 'Zwrot niekompletnego wniosku'),
  'cancellation.correct': m('Correcting a request to cancel trades', 'Poprawienie wniosku o anulowanie'),
  'cancellation.void': m('Voiding a request to cancel trades', 'Unieważnienie wniosku o anulowanie'),
  'cancellation.withdraw': m('Withdrawing a request to cancel trades', 'Wycofanie wniosku o anulowanie'),
  'cancellation.notify': m('Notifying the other parties', 'Powiadomienie pozostałych stron'),
  'cancellation.statement': m('A party’s statement', 'Oświadczenie strony'),
  'statement.correct': m('Correcting a statement', 'Poprawienie oświadczenia'),
  'statement.void': m('Voiding a statement', 'Unieważnienie oświadczenia'),
  'cancellation.call': m('A confirmation by telephone', 'Potwierdzenie telefoniczne'),
  'cancellation.extend': m('Extending the deadline for statements', 'Wydłużenie terminu oświadczeń'),
  'cancellation.decide': m('The decision on cancelling trades', 'Decyzja w sprawie anulowania transakcji'),
}
