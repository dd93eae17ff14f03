import { m } from '../../text/message.ts'
import type { RuleGroup } from '../rule.ts'

export const MEMBERS: RuleGroup<'INS' | 'MEM' | 'MM'> = {
  title: m('Instruments, members and market makers', 'Instrumenty, członkowie i animatorzy'),
  rules: {
    'INS-1': {
      title: m('What can be listed', 'Co można wprowadzić do obrotu'),
      text: m(
        'Under EE: PMEF (to 30 June 2019), PMEF_F, and PMEF-20XX (to 30 June of the following year). Under OZE: PMOZE, PMOZE_A and PMOZE-BIO.{addedCodes} The early OZE rules take any code. The RIF lists futures for a calendar month, quarter or year, each with a first reference price. A last day given at listing replaces the usual one; the desk queries one that is past or unusual.',
        'Według zasad EE: PMEF (do 30 czerwca 2019 r.), PMEF_F oraz PMEF-20XX (do 30 czerwca następnego roku). Według OZE: PMOZE, PMOZE_A i PMOZE-BIO.{addedCodes} Dawne zasady OZE dopuszczają każdy kod. Na RIF notuje się kontrakty na miesiąc, kwartał lub rok kalendarzowy, każdy z pierwszym kursem odniesienia. Ostatni dzień podany przy wprowadzeniu zastępuje zwykły; o dzień miniony lub nietypowy pulpit dopytuje.',
      ),
    },
    'INS-2': {
      title: m('An instrument’s first and last day', 'Pierwszy i ostatni dzień notowań'),
      text: m(
        'After its last day an instrument takes no orders or deals, and all its orders expire at that midnight. One listed during a session joins the current phase with an empty book; suspensions and other decisions taken earlier do not cover it.',
        'Po ostatnim dniu notowań instrument nie przyjmuje zleceń ani transakcji, a o północy wygasają wszystkie jego zlecenia. Wprowadzony w trakcie sesji dołącza do bieżącej fazy z pustą tabelą zleceń; wcześniejsze zawieszenia i inne decyzje go nie obejmują.',
      ),
    },
    'MEM-1': {
      title: m('Admission to a market', 'Dopuszczenie do rynku'),
      text: m(
        'To place orders, take part in a deal or make a market, a member must be admitted to that market. For the RPM it must also belong to the registry.',
        'Żeby składać zlecenia, być stroną transakcji albo animatorem, członek giełdy musi być dopuszczony do danego rynku. Na RPM musi też być członkiem rejestru.',
      ),
    },
    'MEM-2': {
      title: m('Joining the RIF', 'Przystąpienie do RIF'),
      text: m(
        'There are two steps. An application on annex 1 and the Board’s resolution make a firm a member. An application on annex 2, five conditions and the clearing house’s confirmation then admit it to trading.',
        'Są dwa etapy. Wniosek z załącznika nr 1 i uchwała Zarządu dają członkostwo. Do działania dopuszcza dopiero wniosek z załącznika nr 2, spełnienie pięciu warunków i potwierdzenie z Izby Rozliczeniowej.',
      ),
    },
    'MEM-3': {
      title: m('Brokers', 'Maklerzy'),
      text: m(
        'A broker acts for one member, works for it or sits on its governing body, and has passed the exam. KNF must list the broker, unless the member trades only for itself or is a foreign firm with no branch here. One or more of the brokers supervise the rest and can be reached by telephone. In a live venue only these brokers send RIF orders.',
        'Makler działa dla jednego członka, jest jego pracownikiem albo zasiada w jego władzach i ma zdany egzamin. Musi być na liście KNF, chyba że członek handluje tylko na własny rachunek lub jest firmą zagraniczną bez oddziału. Co najmniej jeden z maklerów jest maklerem nadzorującym, dostępnym pod telefonem. Na giełdzie rzeczywistej zlecenia na RIF składają tylko ci maklerzy.',
      ),
      ruling: m(
        'While a member’s file lists no broker at all, its logins may trade, and listing them is owed.',
        'Dopóki w aktach członka nie ma żadnego maklera, jego użytkownicy mogą składać zlecenia, a wpisanie maklerów pozostaje do zrobienia.',
      ),
    },
    'MEM-4': {
      title: m('Accounts', 'Konta'),
      text: m(
        'An account is the member’s own, a client’s, or for market making. An order, each side of a deal and a shortfall may name one. Any name will do until the member has registered its accounts; from then on only those are taken. On the RIF the account must be of a kind that the admission covers. Cover is counted for the member as a whole.',
        'Konto jest własne, klienta albo do animowania rynku. Może je wskazywać zlecenie, każda strona transakcji pozasesyjnej i niedobór. Dopóki członek nie zgłosi swoich kont, nazwa jest dowolna; potem przyjmuje się tylko zgłoszone. Na RIF rodzaj konta musi mieścić się w zakresie dopuszczenia. Pokrycie liczy się dla członka jako całości.',
      ),
      ruling: m(
        'Without an account, an order or deal goes on the member’s first own account. One must be named if none of its registered accounts is its own, and on the RIF if it is admitted for clients only.',
        'Zlecenie lub transakcja bez konta trafia na pierwsze konto własne członka. Konto trzeba wskazać, gdy żadne ze zgłoszonych nie jest własne, a na RIF także wtedy, gdy członek jest dopuszczony tylko na rachunek klientów.',
      ),
    },
    'MEM-5': {
      title: m('Orders in a member’s name', 'Zlecenia w imieniu członka'),
      text: m(
        'To close a member’s position on the forward market for rights (RTPM), the exchange may itself place RPM orders in that member’s name. Such an order shows who placed it and why. In a live venue staff place orders in no other way.',
        'Aby zamknąć pozycję członka na rynku terminowym praw (RTPM), giełda może sama złożyć w jego imieniu zlecenia na RPM. Przy takim zleceniu widać, kto je złożył i dlaczego. Na giełdzie rzeczywistej pracownicy nie składają zleceń w żaden inny sposób.',
      ),
      ruling: m(
        'Only the OZE rules say so; we apply it to the whole RPM.',
        'Mówią o tym tylko zasady OZE; stosujemy to na całym RPM.',
      ),
    },
    'MM-1': {
      title: m('The market maker’s agreement', 'Umowa z animatorem'),
      text: m(
        'The agreement sets the instruments, the smallest size, the widest spread and the share of each session to be quoted. It takes effect when the clearing house confirms the accounts. The public and KNF are told of its signing and of a notice to end it. Orders on a client’s account do not count as quotes, and a member admitted for clients only cannot make a market.',
        'Umowa określa instrumenty, najmniejszy wolumen, największą rozpiętość cen i część sesji, przez którą trzeba kwotować. Zaczyna działać, gdy Izba Rozliczeniowa potwierdzi konta. Jej podpisanie i wypowiedzenie podaje się do wiadomości publicznej i zgłasza KNF. Zlecenia z kont klientów nie liczą się jako kwotowania, a członek dopuszczony tylko na rachunek klientów nie może być animatorem.',
      ),
    },
    'MM-2': {
      title: m('A market maker may not trade with itself', 'Animator nie zawiera transakcji sam ze sobą'),
      text: m(
        'While its agreement is in force, a market maker cannot be on both sides of a trade in any RIF contract. Other members can.',
        'Dopóki obowiązuje jego umowa, animator nie może być po obu stronach transakcji na żadnym kontrakcie RIF. Innym członkom wolno.',
      ),
      ruling: m(
        'An order is refused if its limit crosses a resting opposite order of that member, unless other members’ orders fill it in full at once.',
        'Zlecenie jest odrzucane, gdy jego limit ceny krzyżuje się z przeciwnym zleceniem tego członka, chyba że cudze zlecenia od razu realizują je w całości.',
      ),
    },
  },
}
