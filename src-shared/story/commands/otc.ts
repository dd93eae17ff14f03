import type { otcCommands } from '../../commands/otc.ts'
import { m } from '../../text/message.ts'
import type { Phrases } from '../teller.ts'

export const otcPhrases: Phrases<typeof otcCommands> = {
  'otc.enter': m('Entering an OTC deal', 'Wprowadzenie transakcji pozasesyjnej'),
  'otc.modify': m('Modifying an OTC deal', 'Modyfikacja transakcji pozasesyjnej'),
  'otc.confirm': m('Confirming an OTC deal', 'Potwierdzenie transakcji pozasesyjnej'),
  'otc.withdraw': m('Withdrawing an OTC deal', 'Wycofanie transakcji pozasesyjnej'),
  'otc.waive': m('Waiving the minimum size', 'Zgoda na wolumen poniżej minimum'),
  'waiver.void': m('Voiding a waiver', 'Unieważnienie zgody na mniejszy wolumen'),
  'withdrawal.void': m('Voiding a request to withdraw a deal', 'Unieważnienie wniosku o wycofanie transakcji'),
  'otc.accept': m('Accepting OTC deals', 'Akceptacja transakcji pozasesyjnych'),
  'outage.start': m('Declaring an outage', 'Ogłoszenie awarii'),
  'outage.end': m('Ending an outage', 'Zakończenie awarii'),
  'outage.correct': m('Correcting an outage’s times', 'Poprawienie czasu awarii'),
  'outage.void': m('Voiding an outage', 'Unieważnienie wpisu o awarii'),
  'fax.record': m('Typing in a fax form', 'Wpisanie formularza z faksu'),
  'fax.correct': m('Correcting a fax form', 'Poprawienie formularza z faksu'),
  'fax.void': m('Voiding a fax form', 'Unieważnienie formularza z faksu'),
  'fax.join': m('Joining two halves of a deal', 'Połączenie dwóch połówek transakcji'),
  'shortfall.record': m('Recording a shortfall', 'Zapis niedoboru'),
  'shortfall.report': m('A report of a covering order', 'Zawiadomienie o zleceniu na pokrycie niedoboru'),
  'shortfall.void-report': m('Voiding a report of a covering order', 'Unieważnienie zawiadomienia o zleceniu'),
  'shortfall.correct': m('Correcting a shortfall', 'Poprawienie niedoboru'),
  'shortfall.void': m('Voiding a shortfall', 'Unieważnienie wpisu o niedoborze'),
  'tpr.request': m('A request for an additional TPR', 'Wniosek o dodatkową TPR'),
  'tpr.correct': m('Correcting a request for an additional TPR', 'Poprawienie wniosku o dodatkową TPR'),
  'tpr.void': m('Voiding a request for an additional TPR', 'Unieważnienie wniosku o dodatkową TPR'),
  'tpr.agree': m('The clearing house’s agreement to an additional TPR', 'Zgoda Izby na dodatkową TPR'),
  'tpr.decide': m('The decision on an additional TPR', 'Decyzja w sprawie dodatkowej TPR'),
  'tpr.execute': m('Executing an additional TPR', 'Wykonanie dodatkowej TPR'),
}
