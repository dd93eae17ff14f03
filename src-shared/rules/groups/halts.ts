import { m } from '../../text/message.ts'
import type { RuleGroup } from '../rule.ts'

export const HALTS: RuleGroup<'HALT'> = {
  title: m('Suspending, delaying and ending trading', 'Zawieszanie, opóźnianie i kończenie notowań'),
  rules: {
    'HALT-1': {
      title: m('Who may suspend trading', 'Kto może zawiesić obrót'),
      text: m(
        'On the RPM the Board or an authorised officer may suspend for the market’s good, for technical reasons or at the clearing house’s demand; the chair only for technical reasons. On the RIF the Board may on any ground, an officer at the clearing house’s demand or over an error trade, and the chair when the index is not published. A reason is always given. Members and KNF are told, and so is the clearing house, except of the chair’s technical suspension.',
        'Na RPM Zarząd lub upoważniony pracownik może zawiesić obrót dla dobra rynku, z powodów technicznych albo na żądanie Izby; przewodniczący tylko z powodów technicznych. Na RIF Zarząd może to zrobić na każdej podstawie, pracownik na żądanie Izby lub z powodu błędnej transakcji, a przewodniczący przy braku publikacji indeksu. Zawsze podaje się przyczynę. Powiadamia się członków i KNF, a także Izbę, chyba że to zawieszenie techniczne przewodniczącego.',
      ),
      ruling: m(
        'Only the OZE rules speak of suspensions on the RPM; we apply them to all its instruments.',
        'O zawieszeniach na RPM mówią tylko zasady OZE; stosujemy je do wszystkich instrumentów tego rynku.',
      ),
    },
    'HALT-2': {
      title: m('How long a suspension may last', 'Jak długo może trwać zawieszenie'),
      text: m(
        'At most {longestSuspension} on the RPM, and on the RIF until the next close of a session. Without an end time it lasts that long.',
        'Na RPM do {longestSuspension}, a na RIF do najbliższego zamknięcia sesji. Jeśli nie podano końca, trwa właśnie tyle.',
      ),
      ruling: m(
        'These bounds hold on every ground. A suspension lapses by itself at its end, unless the clearing house demanded it: then, without its release, the Board’s extension is owed by that end.',
        'Granice te obowiązują przy każdej podstawie. Zawieszenie samo wygasa w swoim terminie, chyba że zażądała go Izba: wtedy, jeśli nie odwołała żądania, do tego terminu Zarząd powinien je przedłużyć.',
      ),
    },
    'HALT-3': {
      title: m('A longer suspension', 'Dłuższe zawieszenie'),
      text: m(
        'Only the Board may suspend for longer, and it must say when it expects trading to resume. Such a suspension lasts until it is lifted. The Board may also extend a running one, on any ground: it stays one suspension, is the Board’s from then on, and members, KNF and the clearing house are told.',
        'Na dłużej może zawiesić obrót tylko Zarząd i musi podać, kiedy spodziewa się wznowienia. Takie zawieszenie trwa, dopóki nie zostanie uchylone. Zarząd może też przedłużyć trwające zawieszenie, bez względu na podstawę: pozostaje ono jednym zawieszeniem, odtąd należy do Zarządu, a powiadamia się członków, KNF i Izbę.',
      ),
    },
    'HALT-4': {
      title: m('Resuming trading', 'Wznowienie obrotu'),
      text: m(
        'A suspension is lifted by whoever imposed it, or by the Board. If the clearing house demanded it, the clearing house must first report that the cause is gone. An instrument trades again when no suspension covers it; meanwhile its phases go on and its orders stay or expire as usual.',
        'Zawieszenie uchyla ten, kto je zarządził, albo Zarząd. Jeśli żądała go Izba, musi ona najpierw zawiadomić, że przyczyna ustała. Obrót wraca, gdy instrumentu nie obejmuje już żadne zawieszenie; do tego czasu fazy biegną dalej, a zlecenia zostają i wygasają jak zwykle.',
      ),
    },
    'HALT-5': {
      title: m('A fixing during a suspension', 'Kurs jednolity w czasie zawieszenia'),
      text: m(
        'The fixing waits, and takes place 5 minutes after trading resumes, so that members can review their orders. Continuous trading follows a minute later. If the session closes first, it has no fixing.',
        'Ustalenie kursu czeka i następuje 5 minut po wznowieniu obrotu, aby członkowie mogli przejrzeć zlecenia. Minutę później ruszają notowania ciągłe. Jeśli wcześniej sesja się zamknie, kursu jednolitego nie ma.',
      ),
    },
    'HALT-6': {
      title: m('Moving, ending and cancelling a session', 'Przesunięcie, zakończenie i odwołanie sesji'),
      text: m(
        'The Board may move a session’s start or close while both the old and the new time are ahead, end today’s session at once, or cancel one that has not started. A later change of the calendar does not undo this. Members, KNF and the clearing house are told.',
        'Zarząd może przesunąć początek lub koniec sesji, dopóki i dawna, i nowa godzina są w przyszłości, natychmiast zakończyć dzisiejszą sesję albo odwołać taką, która się nie zaczęła. Późniejsza zmiana kalendarza tego nie cofa. Powiadamia się członków, KNF i Izbę.',
      ),
      ruling: m(
        'A RIF session can be cancelled too, although its rulebook does not say so.',
        'Odwołać można także sesję na RIF, choć jego zasady o tym nie mówią.',
      ),
    },
    'HALT-7': {
      title: m('Restricting trading', 'Ograniczenie obrotu'),
      text: m(
        'The Board may restrict trading in an instrument until further notice. A new restriction replaces the old one.',
        'Zarząd może do odwołania ograniczyć obrót instrumentem. Nowe ograniczenie zastępuje poprzednie.',
      ),
      ruling: m(
        'A restriction caps the quantity of an order, allows only some validities, or both.',
        'Ograniczenie polega na górnej granicy ilości w zleceniu, na dopuszczeniu tylko niektórych rodzajów ważności albo na obu naraz.',
      ),
    },
    'HALT-8': {
      title: m('Notices', 'Powiadomienia'),
      text: m(
        'Each notice that the rules demand is drafted at once. It stays on the desk until someone records how and when each recipient got it.',
        'Każde powiadomienie wymagane przez zasady jest od razu przygotowywane. Zostaje na pulpicie, dopóki ktoś nie zapisze, jak i kiedy dotarło do każdego adresata.',
      ),
      ruling: m(
        'Each member is a recipient. The trading system delivers a notice only to a member whose terminal showed it. Those told of a suspension or a restriction are also told of its end, with a deferred fixing’s time.',
        'Każdy członek giełdy jest osobnym adresatem. System giełdowy doręcza powiadomienie tylko temu, czyj terminal je wyświetlił. Kto został powiadomiony o zawieszeniu lub ograniczeniu, dowiaduje się też o jego końcu i o godzinie odroczonego kursu jednolitego.',
      ),
    },
    'HALT-9': {
      title: m('Alerts, and stopping one member', 'Alerty i zatrzymanie jednego członka'),
      text: m(
        'An alert is raised by a trade with oneself; by a limit that passes the market’s price, to its member’s harm, by over 20% on the RPM or 5% on the RIF; by an order ten times the largest of at least five latest trades; and by suspensions at most 15 minutes apart that together run longer than one may.\n\nThree patterns raise one too.\n\nAt a contract’s close: the last 15 minutes’ trades, or one member’s purchases or sales that are at least five of those in the mean, move the settlement price by 1% or more.\n\nTwo members make at least two session trades each way within 30 minutes, and the quantities differ by 10% at most.\n\nA member trades, and within 2 minutes cancels or suspends at least three untouched orders on the other side, placed in the 10 minutes before and together three times as large.\n\nThe chair reviews an alert that day, and may cancel all of a member’s or an instrument’s orders, or block a member: its resting orders become local, its stop orders wait as in a suspension, and it places none until released.',
        'Alert wywołują: transakcja z samym sobą; limit ceny gorszy dla członka od kursu rynkowego o ponad 20% na RPM lub 5% na RIF; zlecenie dziesięć razy większe od największej z co najmniej pięciu ostatnich transakcji; zawieszenia w odstępach do 15 minut, które łącznie trwają dłużej, niż może trwać jedno.\n\nWywołują go też trzy wzorce.\n\nNa zamknięciu kontraktu: transakcje z ostatnich 15 minut albo kupna lub sprzedaże jednego członka, których jest w średniej co najmniej pięć, przesuwają kurs rozliczeniowy o 1% lub więcej.\n\nDwaj członkowie zawierają w ciągu 30 minut co najmniej po dwie transakcje sesyjne w każdą stronę, a wolumeny różnią się najwyżej o 10%.\n\nCzłonek zawiera transakcję i w ciągu 2 minut anuluje lub zawiesza co najmniej trzy nienaruszone zlecenia po przeciwnej stronie, złożone do 10 minut wcześniej i łącznie trzy razy większe.\n\nPrzewodniczący ocenia alert tego samego dnia. Może anulować wszystkie zlecenia członka lub instrumentu albo zablokować członka: jego zlecenia z tabeli zleceń stają się lokalne, zlecenia z warunkiem aktywacji czekają jak w czasie zawieszenia, a nowych nie złoży do zdjęcia blokady.',
      ),
    },
  },
}
