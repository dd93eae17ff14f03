import { m } from '../../text/message.ts'
import type { RuleGroup } from '../rule.ts'

export const BANDS: RuleGroup<'BAND' | 'BAL'> = {
  title: m('Price bands and balancing on the RIF', 'Widełki i równoważenie na RIF'),
  rules: {
    'BAND-1': {
      title: m('The static band', 'Widełki statyczne'),
      text: m(
        'An order’s limit must lie within {staticBand} of the last daily settlement price, or at first of the reference price given at listing. When a session opens, orders left outside the band become local.',
        'Limit ceny zlecenia nie może odbiegać o więcej niż {staticBand} od ostatniego dziennego kursu rozliczeniowego, a na początku od pierwszego kursu odniesienia. Na otwarciu sesji zlecenia, które znalazły się poza widełkami, stają się lokalne.',
      ),
    },
    'BAND-2': {
      title: m('The dynamic band', 'Widełki dynamiczne'),
      text: m(
        'Trades must stay within {yearBand} (year), {quarterBand} (quarter) or {monthBand} (month) of the reference price. That is the last trade not cancelled, or the price that the chair set if that came later.',
        'Kurs transakcji nie może odbiegać od kursu odniesienia o więcej niż {yearBand} (rok), {quarterBand} (kwartał) albo {monthBand} (miesiąc). Kursem odniesienia jest kurs ostatniej nieanulowanej transakcji albo kurs podany później przez przewodniczącego.',
      ),
    },
    'BAND-3': {
      title: m('The edges of a band', 'Granice widełek'),
      text: m(
        'The edges are rounded inwards to a grosz, and a price on an edge is inside.',
        'Granice zaokrągla się do grosza w stronę środka, a cena równa granicy mieści się w widełkach.',
      ),
      ruling: m(
        'The rulebook says so of the dynamic band; we treat the static one alike.',
        'Zasady mówią tak o widełkach dynamicznych; statyczne traktujemy tak samo.',
      ),
    },
    'BAL-1': {
      title: m('What starts balancing', 'Co rozpoczyna równoważenie'),
      text: m(
        'A trade that would fall outside the dynamic band is not made, and balancing starts. What is left of the order stays in the book if its validity allows. A fill or kill order that needs such a trade makes none at all.',
        'Transakcja, która wypadłaby poza widełki dynamiczne, nie dochodzi do skutku i zaczyna się równoważenie. Reszta zlecenia zostaje w tabeli zleceń, jeśli pozwala na to jego ważność. Zlecenie „zrealizuj lub anuluj”, które wymagałoby takiej transakcji, nie zawiera żadnej.',
      ),
      ruling: m(
        'The order first makes its trades inside the band, as the band stood when it arrived.',
        'Zlecenie najpierw zawiera transakcje mieszczące się w widełkach z chwili jego nadejścia.',
      ),
    },
    'BAL-2': {
      title: m('Orders when balancing starts and ends', 'Zlecenia na początku i końcu równoważenia'),
      text: m(
        'As balancing starts, timed orders become local and orders for the current phase expire. Those placed for the balancing phase expire with it.',
        'Z początkiem równoważenia zlecenia czasowe stają się lokalne, a zlecenia do końca fazy wygasają. Złożone na fazę równoważenia wygasają razem z nią.',
      ),
    },
    'BAL-3': {
      title: m('Ending balancing', 'Zakończenie równoważenia'),
      text: m(
        'Only the chair ends it, and not during a suspension. The auction price must lie within the dynamic band; to bring it there the chair may set a new reference price and a new width. Then the trades are made and continuous trading resumes.',
        'Kończy je tylko przewodniczący sesji, i nie w czasie zawieszenia. Kurs równoważenia musi mieścić się w widełkach dynamicznych; w tym celu przewodniczący może podać nowy kurs odniesienia i nową szerokość widełek. Wtedy dochodzi do transakcji i wracają notowania ciągłe.',
      ),
    },
    'BAL-4': {
      title: m('Balancing without a price', 'Równoważenie bez kursu'),
      text: m(
        'If no orders cross, balancing ends without trades. A new reference price or width applies all the same.',
        'Gdy zlecenia się nie krzyżują, równoważenie kończy się bez transakcji. Nowy kurs odniesienia lub szerokość widełek i tak obowiązują.',
      ),
    },
    'BAL-5': {
      title: m('A new band width', 'Nowa szerokość widełek'),
      text: m(
        'It holds until the session closes. It cannot be set when the auction price already fits the band in force.',
        'Obowiązuje do zamknięcia sesji. Nie można jej ustalić, gdy kurs równoważenia i tak mieści się w dotychczasowych widełkach.',
      ),
    },
    'BAL-6': {
      title: m('Balancing at the close and the opening', 'Równoważenie na zamknięciu i otwarciu'),
      text: m(
        'The session’s hours are fixed, but only the chair ends balancing.',
        'Godziny sesji są stałe, ale równoważenie kończy tylko przewodniczący.',
      ),
      ruling: m(
        'Balancing runs on past the closing time, with no modifying of orders, and the session closes the moment the chair ends it. If the Board or midnight closes it first, no price is set. A session that opens with crossed orders opens in balancing.',
        'Równoważenie trwa więc także po godzinie zamknięcia, bez możliwości modyfikacji zleceń, a sesja zamyka się z chwilą jego zakończenia. Jeśli wcześniej zamknie ją Zarząd albo nadejdzie północ, kursu się nie ustala. Sesja, która otwiera się ze skrzyżowanymi zleceniami, zaczyna od równoważenia.',
      ),
    },
  },
}
