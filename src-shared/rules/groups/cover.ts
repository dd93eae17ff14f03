import { m } from '../../text/message.ts'
import type { RuleGroup } from '../rule.ts'

export const COVER: RuleGroup<'COV'> = {
  title: m('Cover on the RPM', 'Pokrycie na RPM'),
  rules: {
    'COV-1': {
      title: m('Limits and holdings', 'Limity i stany posiadania'),
      text: m(
        'The clearing house gives each member one transaction limit for the whole RPM, and a holding in each instrument. Both start at zero, and a new figure replaces the old at once.',
        'Izba Rozliczeniowa podaje dla każdego członka jeden limit transakcyjny na cały RPM i stan posiadania w każdym instrumencie. Oba zaczynają od zera, a nowa wartość od razu zastępuje poprzednią.',
      ),
      ruling: m(
        'A figure is taken to include only the trades already handed over. The desk warns when one arrives while there are others, as they could be counted twice.',
        'Przyjmujemy, że wartość uwzględnia tylko transakcje już przekazane do rozliczenia. Jeśli nowa wartość przychodzi, gdy członek ma też inne, pulpit ostrzega, bo można by je policzyć dwa razy.',
      ),
    },
    'COV-2': {
      title: m('Money available', 'Dostępne środki'),
      text: m(
        'From the limit, take the member’s buy orders in the book and its purchases, and add its sales; session trades and TPR count until they are handed over. A buy order must fit into what is left.',
        'Od limitu odejmuje się zlecenia kupna członka stojące w tabeli zleceń i jego zakupy, a dodaje sprzedaż; transakcje sesyjne i TPR liczą się do chwili przekazania do rozliczenia. Zlecenie kupna musi się zmieścić w tym, co zostało.',
      ),
      ruling: m(
        'An order without a limit is worth the trades that it would make right now.',
        'Zlecenie bez limitu ceny jest warte tyle, ile transakcje, które zawarłoby w tej chwili.',
      ),
    },
    'COV-3': {
      title: m('Free rights', 'Wolne prawa'),
      text: m(
        'From the holding, take the blocked rights, the sell orders in the book and the sales, and add the purchases; trades of every kind count until they are handed over. A sell order must fit into what is left.',
        'Od stanu posiadania odejmuje się prawa zablokowane, zlecenia sprzedaży w tabeli zleceń i sprzedaż, a dodaje zakupy; transakcje każdego rodzaju liczą się do chwili przekazania do rozliczenia. Zlecenie sprzedaży musi się zmieścić w tym, co zostało.',
      ),
    },
    'COV-4': {
      title: m('Orders that lose their cover', 'Zlecenia, które tracą pokrycie'),
      text: m(
        'When a new limit or holding no longer covers a member’s orders in the book, orders are removed until it does. A hand-over removes none.',
        'Gdy nowy limit albo stan posiadania nie pokrywa już zleceń członka w tabeli zleceń, usuwa się je, aż pokrycie wróci. Przekazanie do rozliczenia niczego nie usuwa.',
      ),
      ruling: m('Orders go whole, the newest first.', 'Zlecenia usuwamy w całości, od najnowszego.'),
    },
    'COV-5': {
      title: m('When the figures are due', 'Terminy danych z Izby'),
      text: m(
        'Under OZE, by 18:30 on the eve of a trading day. Under EE and the early OZE rules, by 9:30 on the day, and for a session also by 9:30 on the day before. The desk is told when they are late.',
        'Według zasad OZE do 18:30 w przeddzień dnia obrotu. Według EE i dawnych OZE do 9:30 w tym dniu, a przed sesją także do 9:30 dzień wcześniej. Pulpit pokazuje, gdy się spóźniają.',
      ),
    },
  },
}
