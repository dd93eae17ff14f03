import { m } from '../../text/message.ts'
import type { RuleGroup } from '../rule.ts'

export const SHORTFALLS: RuleGroup<'TPR'> = {
  title: m('Shortfalls and the additional TPR', 'Niedobory i dodatkowa TPR'),
  rules: {
    'TPR-1': {
      title: m('A shortfall of rights', 'Niedobór praw'),
      text: m(
        'When the clearing house reports a member short, the member must buy the missing rights by the end of the next trading day, and report its order in writing. Purchases from others, in a session or by TPR, reduce the oldest shortfall first; a TPNR does not count. A shortfall on a named account is reduced only by purchases on it, and its additional TPR buys on it.',
        'Gdy Izba Rozliczeniowa zgłosi niedobór, członek musi dokupić brakujące prawa do końca najbliższego dnia obrotu i pisemnie zawiadomić o zleceniu. Zakupy od innych, na sesji lub w TPR, zmniejszają najpierw najstarszy niedobór; TPNR się nie liczy. Niedobór na wskazanym koncie zmniejszają tylko zakupy na to konto i na nie też trafia jego dodatkowa TPR.',
      ),
      ruling: m(
        'The same holds under the early OZE rules, whose text on this we lack.',
        'To samo stosujemy do dawnych zasad OZE, których tekstu w tej części nie mamy.',
      ),
    },
    'TPR-2': {
      title: m('Asking for an additional TPR', 'Wniosek o dodatkową TPR'),
      text: m(
        'The member asks in writing, naming another member as seller, the price, a quantity no greater than is missing, and a date. The date is today or later, and is not an RPM trading day.',
        'Członek składa pisemny wniosek, w którym wskazuje innego członka jako sprzedającego, kurs, ilość nie większą niż brakująca oraz datę. Data nie może być wcześniejsza niż dzisiejsza ani przypadać w dniu obrotu na RPM.',
      ),
    },
    'TPR-3': {
      title: m('The clearing house, then the Board', 'Najpierw Izba, potem Zarząd'),
      text: m(
        'The Board can approve only once the clearing house has agreed. It can refuse at any time before approving.',
        'Zarząd może zezwolić dopiero po zgodzie Izby Rozliczeniowej. Odmówić może w każdej chwili, dopóki nie zezwolił.',
      ),
    },
    'TPR-4': {
      title: m('Executing an additional TPR', 'Wykonanie dodatkowej TPR'),
      text: m(
        'The chair executes it on its date. It needs rights, money and an instrument that is not suspended, and cannot exceed what is still missing; if it fails, it can be tried again. At midnight of that date it lapses.',
        'Przewodniczący wykonuje ją we wskazanym dniu. Potrzebne są prawa, środki i niezawieszony instrument, a ilość nie może przekraczać tego, czego nadal brakuje; po niepowodzeniu można spróbować ponownie. O północy tego dnia wniosek wygasa.',
      ),
      ruling: m('The minimum size of a deal does not apply.', 'Minimalny wolumen transakcji jej nie dotyczy.'),
    },
  },
}
