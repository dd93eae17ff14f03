import type { decisionCommands } from '../../commands/decisions.ts'
import { m } from '../../text/message.ts'
import type { Phrases } from '../teller.ts'

export const decisionPhrases: Phrases<typeof decisionCommands> = {
  'mandate.add': m('Listing a person who may decide', 'Wpisanie osoby uprawnionej do decyzji'),
  'mandate.change': m('Changing a person’s authority to decide', 'Zmiana uprawnienia do decyzji'),
  'mandate.void': m('Voiding a person’s authority to decide', 'Unieważnienie uprawnienia do decyzji'),
  'decision.ask': m('Asking for a decision', 'Wniosek o decyzję'),
  'decision.link': m('Naming the decision that answered a request', 'Wskazanie decyzji rozstrzygającej wniosek'),
  'decision.decline': m('Refusing a request for a decision', 'Odmowa w sprawie wniosku o decyzję'),
  'decision.drop': m('Withdrawing a request for a decision', 'Wycofanie wniosku o decyzję'),
  'countersigning.set': m('Switching countersigning on or off', 'Włączenie lub wyłączenie kontrasygnaty'),
  'decision.countersign': m('Countersigning', 'Kontrasygnata'),
  'incident.explain': m('An incident’s cause and remedy', 'Przyczyna incydentu i środki zaradcze'),
}
