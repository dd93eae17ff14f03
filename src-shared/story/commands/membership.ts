import type { membershipCommands } from '../../commands/membership.ts'
import { m } from '../../text/message.ts'
import type { Phrases } from '../teller.ts'

export const membershipPhrases: Phrases<typeof membershipCommands> = {
  'membership.apply': m('Applying for membership', 'Wniosek o członkostwo'),
  'admission.apply': m('Applying for admission', 'Wniosek o dopuszczenie'),
  'application.check': m('Ticking a checklist', 'Uzupełnienie listy kontrolnej'),
  'application.correct': m('Correcting an application’s time of receipt', 'Poprawka godziny wpływu wniosku'),
  'application.decide': m('Deciding an application', 'Rozstrzygnięcie wniosku'),
  'member.admit': m('Admitting to the RPM', 'Dopuszczenie do RPM'),
  'member.classify': m('Recording a firm’s kind', 'Określenie rodzaju podmiotu'),
  'member.describe': m('Recording a firm’s particulars', 'Zapis danych podmiotu'),
  'broker.add': m('Adding a broker', 'Dodanie maklera'),
  'broker.update': m('Changing a broker’s details', 'Zmiana danych maklera'),
  'broker.remove': m('Removing a broker', 'Usunięcie maklera'),
  'broker.supervise': m('Naming a supervising broker', 'Wskazanie maklera nadzorującego'),
  'broker.relieve': m('Relieving a supervising broker', 'Odwołanie maklera nadzorującego'),
}
