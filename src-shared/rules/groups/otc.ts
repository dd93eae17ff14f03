import { m } from '../../text/message.ts'
import type { RuleGroup } from '../rule.ts'

export const OTC: RuleGroup<'OTC' | 'FAX'> = {
  title: m('OTC deals and the fax', 'Transakcje pozasesyjne i faks'),
  rules: {
    'OTC-1': {
      title: m('TPR and TPNR', 'TPR i TPNR'),
      text: m(
        'The money for a TPR is settled through the exchange; for a TPNR it is not. Members enter, change, confirm and withdraw deals on OTC days from {otcFrom} and before {otcTo}. One member may be both parties.',
        'Pieniądze za TPR rozlicza się przez giełdę, za TPNR poza nią. Członkowie wprowadzają, zmieniają, potwierdzają i wycofują transakcje w dni transakcji pozasesyjnych od {otcFrom} i przed {otcTo}. Jeden członek może być obiema stronami.',
      ),
      ruling: m(
        'While an instrument is suspended, its deals can only be withdrawn.',
        'Gdy instrument jest zawieszony, jego transakcje można tylko wycofywać.',
      ),
    },
    'OTC-2': {
      title: m('Who enters and who confirms', 'Kto wprowadza, a kto potwierdza'),
      text: m(
        'Under EE and the early OZE rules the seller enters the deal. Under OZE either party does, and for a TPR names the other by its OTC code. The other party confirms; this fails if the quantity or price that it saw has since changed.',
        'Według zasad EE i dawnych OZE transakcję wprowadza sprzedający. Według OZE robi to dowolna strona, a przy TPR wskazuje drugą jej kodem OTC. Druga strona potwierdza; nie uda się to, jeśli ilość lub cena, którą widziała, zdążyła się zmienić.',
      ),
    },
    'OTC-3': {
      title: m('Cover on entry under OZE', 'Pokrycie przy wprowadzaniu według OZE'),
      text: m(
        'Whoever enters, changes or confirms a deal is checked on the spot: a seller for its rights, the buyer in a TPR for its money.',
        'Tego, kto wprowadza, zmienia lub potwierdza transakcję, sprawdza się od razu: sprzedającego co do praw, a kupującego w TPR co do środków.',
      ),
      ruling: m(
        'A pending deal reserves nothing, and orders in the book are not counted against a deal.',
        'Oczekująca transakcja niczego nie rezerwuje, a zlecenia w tabeli zleceń nie pomniejszają jej pokrycia.',
      ),
    },
    'OTC-4': {
      title: m('Changing and withdrawing a deal', 'Zmiana i wycofanie transakcji'),
      text: m(
        'Until it is confirmed, the party that entered a deal may withdraw it or change it, which enters it anew. Under EE and the early OZE rules a confirmed deal is binding. Under OZE either party can still withdraw a TPR, and both together a TPNR.',
        'Do potwierdzenia strona wprowadzająca może transakcję wycofać albo zmienić, co liczy się jak nowe wprowadzenie. Według zasad EE i dawnych OZE potwierdzona transakcja wiąże. Według OZE TPR może jeszcze wycofać każda ze stron, a TPNR obie razem.',
      ),
      ruling: m(
        'Under OZE too, a confirmed deal cannot be changed.',
        'Także według OZE potwierdzonej transakcji nie można zmienić.',
      ),
    },
    'OTC-5': {
      title: m('The day’s acceptance', 'Akceptacja dnia'),
      text: m(
        'The chair runs it once on each OTC day, from {otcTo}.',
        'Przewodniczący przeprowadza ją raz w każdym dniu transakcji pozasesyjnych, od {otcTo}.',
      ),
      ruling: m(
        'It does not start by itself during the day, since a fax may still be in the tray. From {acceptanceBy} it is overdue.',
        'W ciągu dnia nie rusza sama, bo w faksie może jeszcze czekać formularz. Od {acceptanceBy} jest po terminie.',
      ),
    },
    'OTC-6': {
      title: m('How deals are accepted', 'Jak przebiega akceptacja'),
      text: m(
        'Confirmed deals are taken in turn, by time of confirmation (under OZE, of entry), and each accepted one counts for the next. A deal is removed if its instrument is suspended, it is below the minimum, or it lacks rights or, for a TPR, money. Unconfirmed deals are removed too. Afterwards, orders left without cover leave the book.',
        'Potwierdzone transakcje rozpatruje się po kolei, według czasu potwierdzenia (w OZE: wprowadzenia), a każda zaakceptowana liczy się przy następnej. Usuwa się transakcję na zawieszonym instrumencie, poniżej minimum, bez praw albo, przy TPR, bez środków. Usuwa się też niepotwierdzone. Na koniec z tabeli zleceń schodzą zlecenia, które straciły pokrycie.',
      ),
      ruling: m(
        'TPR and TPNR of all instruments stand in one queue.',
        'TPR i TPNR wszystkich instrumentów stoją w jednej kolejce.',
      ),
    },
    'OTC-7': {
      title: m('The minimum size of a deal', 'Minimalny wolumen transakcji'),
      text: m(
        'Each rulebook has its own minimum. {otcMinimums}. On a reasoned application the Board may allow a smaller deal, for named parties and an exact quantity; the waiver serves one accepted deal.',
        'Każdy regulamin ma własne minimum. {otcMinimums}. Na uzasadniony wniosek Zarząd może zezwolić na mniejszą transakcję, dla wskazanych stron i dokładnej ilości; zgoda wystarcza na jedną zaakceptowaną transakcję.',
      ),
      ruling: m('The minimum binds a TPNR as well as a TPR.', 'Minimum dotyczy zarówno TPR, jak i TPNR.'),
    },
    'FAX-1': {
      title: m('Deals by fax', 'Transakcje faksem'),
      text: m(
        'When the exchange’s system is down, a TPNR can be made on paper under EE and the early OZE rules: the seller faxes a notification, the buyer a confirmation. The later OZE rules have no such way.',
        'Podczas awarii systemu giełdy TPNR można według zasad EE i dawnych OZE zawrzeć na papierze: sprzedający faksuje zgłoszenie, a kupujący potwierdzenie. Nowsze zasady OZE tego nie przewidują.',
      ),
    },
    'FAX-2': {
      title: m('The outage and the time of receipt', 'Awaria i czas wpływu'),
      text: m(
        'The chair records when an outage began and ended. A form counts if it arrived during an outage and within today’s OTC hours. It can be typed in later, until the acceptance has run.',
        'Przewodniczący zapisuje początek i koniec awarii. Formularz liczy się, jeśli wpłynął w czasie awarii i w dzisiejszych godzinach transakcji pozasesyjnych. Wpisać go można później, aż do akceptacji.',
      ),
    },
    'FAX-3': {
      title: m('Pairing the two forms', 'Zestawienie dwóch formularzy'),
      text: m(
        'Either form may come first. If they agree on the parties, instrument, quantity and price, the deal is confirmed as of the later one. If not, both stay on record and the deal is removed.',
        'Kolejność formularzy jest dowolna. Jeśli zgadzają się co do stron, instrumentu, ilości i ceny, transakcja jest potwierdzona z chwilą wpływu późniejszego. Jeśli nie, oba zostają w aktach, a transakcję się usuwa.',
      ),
      ruling: m(
        'The form has no field for the instrument, so the chair supplies it.',
        'Formularz nie ma pola na instrument, więc podaje go przewodniczący.',
      ),
    },
    'FAX-4': {
      title: m('Mixing fax and system', 'Faks i system razem'),
      text: m(
        'A TPNR entered in the system can be confirmed by fax, and a faxed notification can be confirmed in the system. A faxed confirmation on its own only waits for its notification.',
        'TPNR wprowadzoną w systemie można potwierdzić faksem, a zgłoszoną faksem potwierdzić w systemie. Samo potwierdzenie z faksu może tylko czekać na zgłoszenie.',
      ),
    },
    'FAX-5': {
      title: m('One bargain is booked once', 'Jedna umowa, jeden zapis'),
      text: m(
        'A form or a correction with the same parties, instrument, quantity and price as another pending deal of that day needs the chair’s word that it is another deal. Two lone halves that agree are offered for joining, and are then confirmed as of the later receipt. A removed deal is no reason to warn.',
        'Formularz lub poprawka o tych samych stronach, instrumencie, wolumenie i kursie co inna oczekująca transakcja z tego dnia wymaga potwierdzenia przewodniczącego, że chodzi o odrębną transakcję. Dwa pojedyncze, zgodne ze sobą formularze można połączyć; transakcja jest wtedy potwierdzona z chwilą wpływu późniejszego. Transakcja usunięta nie jest powodem do ostrzeżenia.',
      ),
    },
  },
}
