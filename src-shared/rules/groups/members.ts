import { m } from '../../text/message.ts'
import type { RuleGroup } from '../rule.ts'

export const MEMBERS: RuleGroup<'INS' | 'MEM' | 'MM'> = {
  title: m('Instruments, members and market makers', 'Instrumenty, członkowie i animatorzy'),
  rules: {
    'INS-1': {
      title: m('What can be listed', 'Co można wprowadzić do obrotu'),
      text: m(
        'Under EE: PMEF (to 30 June 2019), PMEF_F, and PMEF-20XX (to 30 June of the following year). Under OZE: PMOZE, PMOZE_A and PMOZE-BIO. The early OZE rules take any code. The RIF lists futures for a calendar month, quarter or year, each with a first reference price. A last day given at listing replaces the usual one.',
        'Według zasad EE: PMEF (do 30 czerwca 2019 r.), PMEF_F oraz PMEF-20XX (do 30 czerwca następnego roku). Według OZE: PMOZE, PMOZE_A i PMOZE-BIO. Dawne zasady OZE dopuszczają każdy kod. Na RIF notuje się kontrakty na miesiąc, kwartał lub rok kalendarzowy, każdy z pierwszym kursem odniesienia. Ostatni dzień podany przy wprowadzeniu zastępuje zwykły.',
      ),
    },
    'INS-2': {
      title: m('An instrument’s first and last day', 'Pierwszy i ostatni dzień notowań'),
      text: m(
        'After its last day an instrument takes no orders or deals, and all its orders expire at that midnight. One listed during a session joins the current phase with an empty book; suspensions and other decisions taken earlier do not cover it.',
        'Po ostatnim dniu notowań instrument nie przyjmuje zleceń ani transakcji, a o północy wygasają wszystkie jego zlecenia. Wprowadzony w trakcie sesji dołącza do bieżącej fazy z pustym arkuszem; wcześniejsze zawieszenia i inne decyzje go nie obejmują.',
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
        'A broker acts for one member, works for it or sits on its governing body, and has passed the exam. KNF must list the broker, unless the member trades only for itself or is a foreign firm with no branch here. One of the brokers supervises the rest and can be reached by telephone.',
        'Makler działa dla jednego członka, jest jego pracownikiem albo zasiada w jego władzach i ma zdany egzamin. Musi być na liście KNF, chyba że członek handluje tylko na własny rachunek lub jest firmą zagraniczną bez oddziału. Jeden z maklerów jest maklerem nadzorującym, dostępnym pod telefonem.',
      ),
    },
    'MEM-4': {
      title: m('Accounts', 'Konta'),
      text: m(
        'A RIF order goes on one of the member’s accounts, and an RPM order may name a client’s. Any name will do until the member has registered its accounts; from then on only those are taken.',
        'Zlecenie na RIF składa się na jednym z kont członka, a zlecenie na RPM może wskazywać konto klienta. Dopóki członek nie zgłosi swoich kont, nazwa jest dowolna; potem przyjmuje się tylko zgłoszone.',
      ),
    },
    'MEM-5': {
      title: m('Orders in a member’s name', 'Zlecenia w imieniu członka'),
      text: m(
        'To close a member’s position on the forward market for rights (RTPM), the exchange may itself place RPM orders in that member’s name. Such an order shows who placed it and why.',
        'Aby zamknąć pozycję członka na rynku terminowym praw (RTPM), giełda może sama złożyć w jego imieniu zlecenia na RPM. Przy takim zleceniu widać, kto je złożył i dlaczego.',
      ),
    },
    'MM-1': {
      title: m('The market maker’s agreement', 'Umowa z animatorem'),
      text: m(
        'The agreement sets the instruments, the smallest size, the widest spread and the share of each session to be quoted. It takes effect when the clearing house confirms the accounts. The public and KNF are told of its signing and of a notice to end it.',
        'Umowa określa instrumenty, najmniejszy wolumen, największą rozpiętość cen i część sesji, przez którą trzeba kwotować. Zaczyna działać, gdy Izba Rozliczeniowa potwierdzi konta. Jej podpisanie i wypowiedzenie podaje się do wiadomości publicznej i zgłasza KNF.',
      ),
    },
    'MM-2': {
      title: m('A market maker may not trade with itself', 'Animator nie zawiera transakcji sam ze sobą'),
      text: m(
        'In its own instruments a market maker cannot be on both sides of a trade. Other members can.',
        'Na swoich instrumentach animator nie może być po obu stronach transakcji. Innym członkom wolno.',
      ),
      ruling: m(
        'An order is refused as soon as its limit crosses any resting opposite order of that member, even if others stand ahead of it.',
        'Zlecenie jest odrzucane, gdy tylko jego limit krzyżuje się z którymkolwiek przeciwnym zleceniem tego członka, nawet jeśli przed tamtym stoją cudze.',
      ),
    },
  },
}
