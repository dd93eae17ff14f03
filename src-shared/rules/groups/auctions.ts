import { m } from '../../text/message.ts'
import type { RuleGroup } from '../rule.ts'

export const AUCTIONS: RuleGroup<'MAT' | 'AUC'> = {
  title: m('Matching and auctions', 'Kojarzenie zleceń i aukcje'),
  rules: {
    'MAT-1': {
      title: m('Continuous trading', 'Notowania ciągłe'),
      text: m(
        'A new order trades with the opposite orders within its limit: the best price first, and at one price the oldest first. Each trade is at the price of the order that was waiting.',
        'Nowe zlecenie kojarzy się z przeciwnymi, które mieszczą się w jego limicie: najpierw z najlepszą ceną, a przy równej cenie z najstarszym. Kursem transakcji jest limit ceny zlecenia, które czekało.',
      ),
    },
    'MAT-2': {
      title: m('Gathering orders; trade numbers', 'Zbieranie zleceń i numery transakcji'),
      text: m(
        'Before the fixing and during balancing, orders only gather, even if they cross. All trades of the venue, of whatever kind, share one run of numbers.',
        'Przed kursem jednolitym i w równoważeniu zlecenia tylko się zbierają, nawet gdy się krzyżują. Wszystkie transakcje na giełdzie, bez względu na rodzaj, mają wspólną numerację.',
      ),
    },
    'AUC-1': {
      title: m('The auction price', 'Kurs aukcji'),
      text: m(
        'The fixing and the end of balancing trade at a single price: the one at which most can be traded, and among such prices the one where demand and supply differ least. If nothing can be traded there is no price.',
        'Kurs jednolity i kurs równoważenia to jedna cena dla wszystkich: ta, przy której obrót jest największy, a spośród takich ta, przy której popyt najmniej różni się od podaży. Gdy obrót nie jest możliwy, kursu się nie ustala.',
      ),
      ruling: m(
        'Every step of 0.01 is a candidate, not only the prices named in orders.',
        'Pod uwagę bierzemy każdą cenę co 0,01, a nie tylko limity ceny podane w zleceniach.',
      ),
    },
    'AUC-2': {
      title: m('A tie with a surplus on one side', 'Kilka cen, nadwyżka po jednej stronie'),
      text: m(
        'If demand exceeds supply at all the best prices, the highest of them is taken. If supply exceeds demand, the lowest.',
        'Jeśli przy wszystkich najlepszych cenach popyt przewyższa podaż, wybiera się najwyższą z nich. Jeśli podaż przewyższa popyt, najniższą.',
      ),
    },
    'AUC-3': {
      title: m('A tie with no surplus', 'Kilka cen, bez nadwyżki'),
      text: m(
        'If demand equals supply over a range of prices, a draw picks its lowest or its highest. The early OZE rules take the middle of the range, and draw only when that falls between two steps.',
        'Jeśli popyt równa się podaży w całym przedziale cen, losuje się jego dolny albo górny kraniec. Dawne zasady OZE przyjmują środek przedziału, a losowanie przewidują tylko wtedy, gdy wypada on między dwoma groszami.',
      ),
    },
    'AUC-4': {
      title: m('A tie with the surplus changing sides', 'Kilka cen, nadwyżka zmienia stronę'),
      text: m(
        'If some of the best prices leave demand over and others supply, a draw picks one of the two neighbouring prices where the surplus changes sides.',
        'Jeśli przy części najlepszych cen zostaje popyt, a przy reszcie podaż, losuje się jedną z dwóch sąsiednich cen, między którymi nadwyżka zmienia stronę.',
      ),
      ruling: m(
        'Three rulebooks speak of the extreme prices here. We follow the early OZE rules, since any other price would leave a better-priced order unfilled, which all of them forbid.',
        'Trzy regulaminy mówią tu o cenach skrajnych. Stosujemy dawne zasady OZE, bo każda inna cena zostawiłaby niezrealizowane zlecenie z lepszym limitem ceny, czego zabraniają wszystkie.',
      ),
    },
    'AUC-5': {
      title: m('A draw that can be audited', 'Losowanie, które da się sprawdzić'),
      text: m(
        'A draw is the SHA-256 of the text “seed|instrument|n”, where n is how many draws have set that instrument’s price before. An even first byte takes the lower price. A live venue’s seed is random, and members never see it.',
        'Wynikiem losowania jest skrót SHA-256 tekstu „ziarno|instrument|n”, gdzie n to liczba wcześniejszych losowań kursu tego instrumentu. Parzysty pierwszy bajt oznacza niższą cenę. Ziarno giełdy rzeczywistej jest losowe i członkowie go nie znają.',
      ),
    },
    'AUC-6': {
      title: m('Who trades with whom', 'Kto z kim zawiera transakcję'),
      text: m(
        'Buys and sells are each queued by price and then by time, and paired from the front until the auction’s volume is used up. Each pair is one trade.',
        'Kupno i sprzedaż ustawia się w kolejki według ceny, a potem czasu, i łączy w pary od początku, aż wyczerpie się wolumen aukcji. Każda para to jedna transakcja.',
      ),
    },
  },
}
