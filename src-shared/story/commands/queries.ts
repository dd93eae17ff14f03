import type { queryCommands } from '../../commands/queries.ts'
import { m } from '../../text/message.ts'
import type { Phrases } from '../teller.ts'

export const queryPhrases: Phrases<typeof queryCommands> = {
  'show.instrument': m('A look at an instrument', 'Podgląd instrumentu'),
  'show.book': m('A look at the book', 'Podgląd tabeli zleceń'),
  'show.order': m('A look at an order', 'Podgląd zlecenia'),
  'show.account': m('A look at a member’s cover', 'Podgląd pokrycia członka'),
  'show.deal': m('A look at an OTC deal', 'Podgląd transakcji pozasesyjnej'),
  'show.shortfall': m('A look at a shortfall', 'Podgląd niedoboru'),
  'show.tpr': m('A look at an additional TPR', 'Podgląd dodatkowej TPR'),
  'show.suspension': m('A look at a suspension', 'Podgląd zawieszenia'),
  'show.case': m('A look at a cancellation case', 'Podgląd sprawy o anulowanie'),
  'show.results': m('A look at the results', 'Podgląd wyników'),
  'show.duties': m('A look at the duties', 'Podgląd obowiązków'),
}
