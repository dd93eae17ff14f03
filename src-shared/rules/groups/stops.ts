import { m } from '../../text/message.ts'
import type { RuleGroup } from '../rule.ts'

export const STOPS: RuleGroup<'STP'> = {
  title: m('Stop orders', 'Zlecenia z warunkiem aktywacji'),
  rules: {
    'STP-1': {
      title: m('The condition', 'Warunek aktywacji'),
      text: m(
        'A stop order waits off the market until the last session trade reaches a price, from above or from below, or until a buy or sell order with such a limit appears in the book. It may watch another instrument of the same market. The early OZE rules know only the last trade of the order’s own instrument.',
        'Zlecenie czeka poza rynkiem, aż ostatnia transakcja sesyjna osiągnie zadaną cenę, od góry albo od dołu, lub aż w tabeli zleceń pojawi się zlecenie kupna czy sprzedaży z takim limitem ceny. Może śledzić inny instrument tego samego rynku. Dawne zasady OZE uwzględniają tylko ostatni kurs własnego instrumentu.',
      ),
      ruling: m('The last trade may be of any day.', 'Ostatnia transakcja może pochodzić z dowolnego dnia.'),
    },
    'STP-2': {
      title: m('When the condition is tested', 'Kiedy sprawdza się warunek'),
      text: m(
        'After every command, tick of the schedule and triggering, as long as the order’s instrument is in continuous trading and not suspended. Every trade of that step counts, not just its last. A condition on orders is met only by one that reached the market in that step and still rests: not by one that was there before, or that traded in full on arrival.',
        'Po każdym poleceniu, zdarzeniu z harmonogramu i aktywacji, o ile instrument zlecenia jest w notowaniach ciągłych i nie jest zawieszony. Liczy się każda transakcja tego kroku, nie tylko ostatnia. Warunek dotyczący zleceń spełnia tylko takie, które w tym kroku weszło na rynek i nadal na nim czeka: nie spełnia go zlecenie wcześniejsze ani zrealizowane od razu w całości.',
      ),
      ruling: m(
        'A condition on the last trade that already holds when the order is placed triggers it at once.',
        'Warunek dotyczący ostatniego kursu, spełniony już przy składaniu zlecenia, aktywuje je natychmiast.',
      ),
    },
    'STP-3': {
      title: m('The sequence of triggering', 'Kolejność aktywacji'),
      text: m(
        'Orders whose conditions were met enter one by one, the oldest first, even if the price has since moved back. If continuous trading stops meanwhile, the rest wait again.',
        'Zlecenia ze spełnionym warunkiem wchodzą pojedynczo, od najstarszego, nawet jeśli kurs zdążył się cofnąć. Gdy w tym czasie notowania ciągłe się skończą, pozostałe znów czekają.',
      ),
    },
    'STP-4': {
      title: m('A triggered order', 'Zlecenie po aktywacji'),
      text: m(
        'It reaches the market as a new order and is checked like one; on the RIF the member’s admission must also still cover its account (MEM-4). If it fails a check, it is removed.',
        'Wchodzi na rynek jak nowe zlecenie i tak samo jest sprawdzane; na RIF jego konto musi też nadal mieścić się w zakresie dopuszczenia członka (MEM-4). Jeśli nie przejdzie kontroli, zostaje usunięte.',
      ),
    },
    'STP-5': {
      title: m('Placing and expiry', 'Składanie i wygasanie'),
      text: m(
        'Under EE and the early OZE rules a stop order can be placed at any time and waits for as long as the instrument is listed. Under OZE and on the RIF it is placed only in continuous trading, and waits no longer than that session.',
        'Według zasad EE i dawnych OZE takie zlecenie można złożyć o każdej porze i czeka ono, dopóki instrument jest notowany. Według OZE i na RIF składa się je tylko w notowaniach ciągłych i czeka najdłużej do końca tej sesji.',
      ),
      ruling: m(
        'Where it can wait for days, its “day” is the day it is triggered, and its validity is judged only then.',
        'Tam, gdzie może czekać wiele dni, jego „dniem” jest dzień aktywacji i dopiero wtedy ocenia się jego ważność.',
      ),
    },
    'STP-6': {
      title: m('Changing a stop order', 'Zmiana zlecenia z warunkiem'),
      text: m(
        'Quantity and limit can be changed, the condition cannot. A waiting order is neither activated nor suspended by hand.',
        'Ilość i limit ceny można zmienić, warunku nie. Czekającego zlecenia nie aktywuje się ani nie zawiesza ręcznie.',
      ),
    },
  },
}
