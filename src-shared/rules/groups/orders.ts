import { m } from '../../text/message.ts'
import type { RuleGroup } from '../rule.ts'

export const ORDERS: RuleGroup<'ORD'> = {
  title: m('Orders', 'Zlecenia'),
  rules: {
    'ORD-1': {
      title: m('Validities', 'Rodzaje ważności'),
      text: m(
        'Good until expiry and good until date are taken whenever the instrument is open; fill and kill and fill or kill only in continuous trading. Call auction exists only under EE and the early OZE rules, before the fixing. Current phase exists only under OZE and on the RIF, where timed orders need continuous trading. Under OZE, rest of day and current phase need a session day, before the close.',
        'Zlecenia do końca okresu notowań i do dnia przyjmuje się zawsze, gdy instrument jest otwarty; „zrealizuj i anuluj” oraz „zrealizuj lub anuluj” tylko w notowaniach ciągłych. Zlecenie tylko na aukcję przewidują zasady EE i dawne OZE, przed kursem jednolitym. Zlecenie do końca fazy przewidują OZE i RIF; tam też zlecenie czasowe wymaga notowań ciągłych. Według OZE zlecenia dzienne i do końca fazy składa się w dniu sesji, przed jej zamknięciem.',
      ),
    },
    'ORD-2': {
      title: m('Orders without a limit', 'Zlecenia bez limitu ceny'),
      text: m(
        'Only a fill and kill order may go without a limit price, and under OZE and on the RIF a fill or kill order too.',
        'Bez limitu ceny można złożyć tylko zlecenie „zrealizuj i anuluj”, a według zasad OZE i na RIF także „zrealizuj lub anuluj”.',
      ),
      ruling: m(
        'The RIF’s rules allow such orders without naming their validities, so we follow OZE.',
        'Zasady RIF dopuszczają takie zlecenia, nie wskazując ich ważności, więc stosujemy to samo co w OZE.',
      ),
    },
    'ORD-3': {
      title: m('Reaching the market', 'Wejście zlecenia na rynek'),
      text: m(
        'An order is checked each time it is placed, activated, triggered or modified with loss of priority. The instrument must be open and not suspended, and the validity allowed and not yet over. The order must have cover (RPM) or respect the static band and the market maker’s ban (RIF), and fit any restriction.',
        'Zlecenie sprawdza się przy każdym złożeniu, aktywowaniu, spełnieniu warunku i modyfikacji odbierającej pierwszeństwo. Instrument musi być otwarty i niezawieszony, a ważność dozwolona i nieprzekroczona. Zlecenie musi mieć pokrycie (RPM) albo respektować widełki statyczne i zakaz dla animatora (RIF), a także mieścić się w ograniczeniach obrotu.',
      ),
    },
    'ORD-4': {
      title: m('When orders expire', 'Kiedy zlecenia wygasają'),
      text: m(
        'A timed order ends at its time. Orders for the auction or for the pre-auction phase take part in the fixing and end right after it. A date or time that has already passed is refused.',
        'Zlecenie czasowe kończy się o wskazanej godzinie. Zlecenia tylko na aukcję i na fazę przed notowaniami biorą udział w kursie jednolitym i zaraz po nim wygasają. Daty ani godziny, która już minęła, podać nie można.',
      ),
      ruling: m(
        'An order valid through a date ends at that day’s close, or else at midnight. So a day order placed on the eve of a session never trades.',
        'Zlecenie ważne do danego dnia wygasa z zamknięciem jego sesji, a najpóźniej o północy. Zlecenie dzienne złożone w przeddzień sesji nie zostanie więc zrealizowane.',
      ),
    },
    'ORD-5': {
      title: m('Local orders', 'Zlecenia lokalne'),
      text: m(
        'A local order is a draft that the system keeps for its member: it is not in the book and needs no cover. It can be placed at any time, under OZE only in the entry hours. Its “day” is the day it was placed.',
        'Zlecenie lokalne to projekt, który system przechowuje dla członka: nie ma go w tabeli zleceń i nie wymaga pokrycia. Można je złożyć o każdej porze, a według zasad OZE tylko w godzinach przyjmowania zleceń. Jego „dniem” jest dzień złożenia.',
      ),
    },
    'ORD-6': {
      title: m('How long a local order lasts', 'Jak długo trwa zlecenie lokalne'),
      text: m(
        'Under OZE and on the RIF it expires like an order in the book. Under EE it is kept until cancelled, but cannot be activated once its date or time has passed.',
        'Według zasad OZE i na RIF wygasa tak jak zlecenie w tabeli zleceń. Według EE zostaje aż do anulowania, ale po upływie jego daty lub godziny nie da się go aktywować.',
      ),
      ruling: m('The early OZE rules follow EE in this.', 'Do dawnych zasad OZE stosujemy tu to samo co w EE.'),
    },
    'ORD-7': {
      title: m('Activating and suspending an order', 'Aktywowanie i zawieszenie zlecenia'),
      text: m(
        'Activating sends a local order to the market, at the back of the queue; if it is refused there, it stays local. Suspending takes an order out of the book and makes it local.',
        'Aktywowanie wysyła zlecenie lokalne na rynek, na koniec kolejki; odrzucone pozostaje lokalne. Zawieszenie zdejmuje zlecenie z tabeli zleceń i czyni je lokalnym.',
      ),
    },
    'ORD-8': {
      title: m('Modifying an order', 'Modyfikacja zlecenia'),
      text: m(
        'A member may change the remaining quantity and the limit of its order. Only a lower quantity keeps the place in the queue. After any other change the order is checked anew and may trade; if the change is refused, the old order stands.',
        'Członek może zmienić pozostałą ilość i limit ceny swojego zlecenia. Miejsce w kolejce zachowuje tylko zmniejszenie ilości. Po każdej innej zmianie zlecenie sprawdza się od nowa i może dojść do transakcji; gdy zmiana zostanie odrzucona, zostaje dawne zlecenie.',
      ),
    },
    'ORD-9': {
      title: m('When an order can be changed', 'Kiedy można zmienić zlecenie'),
      text: m(
        'Cancelling is always possible. Modifying, activating and suspending need an instrument that is open and not suspended. Under EE an order can be modified throughout the pre-auction, outside the entry hours too. Nothing can be done to a finished order.',
        'Anulować można zawsze. Modyfikacja, aktywowanie i zawieszenie wymagają, by instrument był otwarty i niezawieszony. Według zasad EE zlecenie można modyfikować przez całą fazę przed notowaniami, także poza godzinami przyjmowania zleceń. Z zakończonym zleceniem nie da się już nic zrobić.',
      ),
      ruling: m(
        'The pre-auction counts as open, also for activating and suspending, which EE allows only during trading.',
        'Fazę przed notowaniami uznajemy za otwarty rynek, także dla aktywowania i zawieszania, na które zasady EE pozwalają tylko w czasie notowań.',
      ),
    },
    'ORD-10': {
      title: m('The largest RIF order', 'Największe zlecenie na RIF'),
      text: m(
        'One order holds at most {yearLargestOrder} for a year, {quarterLargestOrder} for a quarter or {monthLargestOrder} for a month. What remains of it counts, and local orders are bound too.',
        'Jedno zlecenie obejmuje najwyżej {yearLargestOrder} na rok, {quarterLargestOrder} na kwartał albo {monthLargestOrder} na miesiąc. Liczy się ilość pozostała, także w zleceniach lokalnych.',
      ),
    },
    'ORD-11': {
      title: m('Order ids', 'Oznaczenia zleceń'),
      text: m(
        'Each member names its own orders. A name cannot be used again on the same day, or while the earlier order lives. The venue also gives every order a number.',
        'Każdy członek sam oznacza swoje zlecenia. Oznaczenia nie można powtórzyć tego samego dnia ani dopóki wcześniejsze zlecenie jest ważne. Giełda nadaje ponadto każdemu zleceniu numer.',
      ),
    },
  },
}
