import { m } from '../../text/message.ts'
import type { RuleGroup } from '../rule.ts'

export const NUMBERS: RuleGroup<'NUM'> = {
  title: m('Numbers', 'Liczby'),
  rules: {
    'NUM-1': {
      title: m('Whole quantities, prices in grosze', 'Całkowite ilości, ceny w groszach'),
      text: m(
        'Rights and contracts trade in whole units, one at the least. A price is above zero and moves in steps of 0.01 PLN.',
        'Prawami i kontraktami handluje się w całych sztukach, co najmniej po jednej. Cena jest dodatnia, a jej krok wynosi 0,01 zł.',
      ),
    },
    'NUM-2': {
      title: m('The value of a trade', 'Wartość transakcji'),
      text: m(
        'On the RPM a thousand rights make one MWh or one toe, and that is what the price is for: value = price × rights ÷ 1000. On the RIF, value = price × contracts × hours of delivery.',
        'Na RPM tysiąc praw to jedna MWh albo jedna toe i za taką jednostkę podaje się cenę: wartość = cena × liczba praw ÷ 1000. Na RIF wartość = cena × liczba kontraktów × liczba godzin dostawy.',
      ),
      ruling: m(
        'Hours are counted on the Warsaw clock, so March has 743 and October 745.',
        'Godziny liczymy według zegara warszawskiego, więc marzec ma ich 743, a październik 745.',
      ),
    },
    'NUM-3': {
      title: m('Rounding', 'Zaokrąglenia'),
      text: m(
        'Nothing is approximated. Each trade’s value is rounded half up to a grosz, and a total is the sum of those rounded values. Cover is checked before any rounding.',
        'Niczego nie liczymy w przybliżeniu. Wartość każdej transakcji zaokrągla się do grosza (od połowy w górę), a suma składa się z tak zaokrąglonych wartości. Pokrycie sprawdza się przed zaokrągleniem.',
      ),
    },
    'NUM-4': {
      title: m('The largest figures', 'Największe dopuszczalne liczby'),
      text: m(
        'A price may reach 100 000.00, a quantity 10 billion and a holding a trillion rights. One RPM order, one deal and a transaction limit may each reach 10 billion PLN. Totals have no bound and stay exact.',
        'Cena może sięgać 100 000,00, ilość 10 miliardów, a stan posiadania biliona praw. Jedno zlecenie na RPM, jedna transakcja pozasesyjna i limit transakcyjny mogą wynosić do 10 miliardów zł. Sumy nie mają granicy i pozostają dokładne.',
      ),
    },
  },
}
