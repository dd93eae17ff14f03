import { m } from '../../text/message.ts'
import type { RuleGroup } from '../rule.ts'

export const ERRORS: RuleGroup<'ERR'> = {
  title: m('Cancelling an error trade on the RIF', 'Anulowanie błędnej transakcji na RIF'),
  rules: {
    'ERR-1': {
      title: m('What can be cancelled', 'Co można anulować'),
      text: m(
        'A member that mistyped an order’s price, quantity, side or instrument asks on annex 3 to cancel that order’s trades. Only RIF trades of continuous trading qualify, and only until they are handed over to clearing.',
        'Członek, który pomylił w zleceniu limit ceny, wolumen, rodzaj zlecenia lub instrument, wnosi na załączniku nr 3 o anulowanie transakcji z tego zlecenia. Dotyczy to tylko transakcji z notowań ciągłych na RIF i tylko do przekazania ich do rozliczenia.',
      ),
      ruling: m(
        'The request may name just some of the order’s trades; the desk points out the rest. The case shows the order’s limit and quantity as they were when it last reached the market before the first of those trades.',
        'Wniosek może wskazywać tylko część transakcji z tego zlecenia; pulpit zwraca uwagę na pozostałe. Sprawa pokazuje limit ceny i wolumen zlecenia z chwili, gdy ostatni raz weszło na rynek przed pierwszą z tych transakcji.',
      ),
    },
    'ERR-2': {
      title: m('The time to ask', 'Termin na wniosek'),
      text: m(
        'What counts is when the request arrived. A trade made more than {requestTime} earlier stands, but is left out of the daily settlement price for good. A request that is late for all its trades is still recorded.',
        'Liczy się chwila wpływu wniosku. Transakcja zgłoszona po upływie {requestTime} pozostaje w mocy, ale na stałe wypada z dziennego kursu rozliczeniowego. Zapisuje się także wniosek spóźniony dla wszystkich transakcji.',
      ),
    },
    'ERR-3': {
      title: m('Checking the request', 'Sprawdzenie wniosku'),
      text: m(
        'It must be complete, signed by the supervising broker, and accept the fee, which is not refunded. The chair returns a faulty one by telephone, and the corrected one counts from its own arrival. Each paper is also confirmed by telephone. The applicant may withdraw until the decision.',
        'Wniosek musi być kompletny, podpisany przez maklera nadzorującego i zawierać zgodę na bezzwrotną opłatę. Wadliwy wniosek przewodniczący zwraca telefonicznie, a poprawiony liczy się od własnej chwili wpływu. Każde pismo potwierdza się też telefonicznie. Wnioskodawca może się wycofać aż do decyzji.',
      ),
    },
    'ERR-4': {
      title: m('Telling the others', 'Powiadomienie pozostałych'),
      text: m(
        'The other parties learn the instrument, the trade numbers and their deadline. All members learn that a request concerns the instrument. Nobody learns who asked.',
        'Pozostałe strony poznają instrument, numery transakcji i termin odpowiedzi. Wszyscy członkowie dowiadują się, którego instrumentu dotyczy wniosek. Nikt nie dowiaduje się, kto go złożył.',
      ),
    },
    'ERR-5': {
      title: m('The other parties’ statements', 'Oświadczenia pozostałych stron'),
      text: m(
        'Each gives one statement on annex 4, within {statementTime} of being notified; a refusal needs a reason. The time of arrival counts, not of typing. The Board may extend the deadline before it passes.',
        'Każda składa jedno oświadczenie na załączniku nr 4, w ciągu {statementTime} od powiadomienia; odmowę trzeba uzasadnić. Liczy się chwila wpływu, a nie wpisania. Zarząd może wydłużyć termin, zanim ten upłynie.',
      ),
    },
    'ERR-6': {
      title: m('Consent', 'Zgoda'),
      text: m(
        'Two thresholds must both be met: more than half of the parties agree, and those who agree hold at least 90% of the volume, with both sides of each trade counted. The applicant counts as agreeing.',
        'Trzeba osiągnąć dwa progi naraz: zgadza się więcej niż połowa stron, a na zgadzających się przypada co najmniej 90% wolumenu liczonego po obu stronach każdej transakcji. Wnioskodawcę liczy się jako zgadzającego się.',
      ),
    },
    'ERR-7': {
      title: m('The Board’s decision', 'Decyzja Zarządu'),
      text: m(
        'The Board can always refuse. It can cancel once the parties are notified and consent is reached, without waiting for the rest; but if the deadline passes with a statement missing, it can only refuse. The parties get the decision by telephone, and by fax after the session.',
        'Zarząd zawsze może odmówić. Anulować może po powiadomieniu stron i uzyskaniu zgody, nie czekając na resztę; jeśli jednak termin minie, a brakuje oświadczenia, może już tylko odmówić. Strony poznają decyzję telefonicznie, a po sesji faksem.',
      ),
    },
    'ERR-8': {
      title: m('What cancelling does', 'Skutki anulowania'),
      text: m(
        'The trade drops out of results, the last price, the reference price and positions, as if never made. Its quantity does not return to the orders; their unfilled parts and all other trades stand.',
        'Transakcja znika z wyników, ostatniego kursu, kursu odniesienia i pozycji, jakby jej nie było. Jej wolumen nie wraca do zleceń; ich niezrealizowane części i wszystkie inne transakcje pozostają w mocy.',
      ),
    },
    'ERR-9': {
      title: m('Trades of a fixing', 'Transakcje z kursu jednolitego'),
      text: m(
        'The rulebook asks for everyone’s consent to cancel trades of a fixing. That never arises, because the RIF has no fixing.',
        'Do anulowania transakcji z kursu jednolitego zasady wymagają zgody wszystkich. Taki przypadek nie występuje, bo na RIF nie ma kursu jednolitego.',
      ),
    },
  },
}
