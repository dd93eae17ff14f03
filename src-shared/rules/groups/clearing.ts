import { m } from '../../text/message.ts'
import type { RuleGroup } from '../rule.ts'

export const CLEARING: RuleGroup<'CLR' | 'PUB' | 'REG'> = {
  title: m('Clearing, results and the registry', 'Rozliczenia, wyniki i rejestr'),
  rules: {
    'CLR-1': {
      title: m('The hand-over to clearing', 'Przekazanie do rozliczenia'),
      text: m(
        'The chair hands a market’s trades to the clearing house once its sessions have closed, the OTC acceptance has run (RPM) and every cancellation case is decided (RIF). It is due by {handOverBy}, and can be repeated.',
        'Przewodniczący przekazuje transakcje rynku Izbie Rozliczeniowej, gdy sesje są zamknięte, akceptacja przeprowadzona (RPM), a wnioski o anulowanie rozstrzygnięte (RIF). Termin to {handOverBy}; przekazanie można powtórzyć.',
      ),
      ruling: m(
        'On the RIF it also waits until the last trade is more than {requestTime} old, as a request to cancel could still come.',
        'Na RIF czekamy też, aż po ostatniej transakcji upłynie termin {requestTime}, bo może jeszcze wpłynąć wniosek o anulowanie.',
      ),
    },
    'CLR-2': {
      title: m('Limits and holdings after the hand-over', 'Limity i stany po przekazaniu'),
      text: m(
        'On the RPM the hand-over moves the traded rights into the holdings, and the money of session trades and TPR into the limits. These stand, even if negative, until the clearing house sends new figures.',
        'Na RPM przekazanie przenosi prawa z transakcji do stanów posiadania, a pieniądze z transakcji sesyjnych i TPR do limitów. Te wartości, nawet ujemne, obowiązują do nadejścia nowych z Izby.',
      ),
    },
    'CLR-3': {
      title: m('The daily settlement price', 'Dzienny kurs rozliczeniowy'),
      text: m(
        'The exchange’s own method is in a document that we lack. We take the plain mean of the day’s last 10 trades, without cancelled and late-reported ones, or else the previous price. The chair may set another, with a reason. The day’s first hand-over makes it final and moves the static band.',
        'Metodę giełdy opisuje dokument, którego nie mamy. Bierzemy zwykłą średnią z 10 ostatnich transakcji dnia, bez anulowanych i zgłoszonych po terminie, a gdy ich brak, poprzedni kurs. Przewodniczący może z uzasadnieniem ustalić inny. Pierwsze przekazanie w danym dniu czyni kurs ostatecznym i przesuwa widełki statyczne.',
      ),
    },
    'CLR-4': {
      title: m('The final settlement', 'Rozliczenie ostateczne'),
      text: m(
        'Here too the method is ours. A month settles at the mean of its daily TGe24 values: each purchase gains (final price − trade price) × hours × contracts, and each sale loses as much. Positions in a quarter or year pass to the clearing house at their last daily settlement price.',
        'Także tu metoda jest nasza. Miesiąc rozlicza się po średniej z dziennych wartości TGe24: każdy zakup zyskuje (kurs ostateczny − kurs transakcji) × godziny × kontrakty, a każda sprzedaż tyle samo traci. Pozycje w kwartale i roku przechodzą do Izby po ostatnim dziennym kursie rozliczeniowym.',
      ),
    },
    'PUB-1': {
      title: m('Indices and results', 'Indeksy i wyniki'),
      text: m(
        'Each instrument has daily results for the session and, separately, for OTC deals: the lowest and highest price, volume, value and the index. The index is the mean price weighted by volume; a day without trades has none.',
        'Każdy instrument ma dzienne wyniki sesji i osobno transakcji pozasesyjnych: kurs minimalny i maksymalny, wolumen, wartość oraz indeks. Indeks to średni kurs ważony wolumenem; w dniu bez transakcji się go nie wyznacza.',
      ),
    },
    'PUB-2': {
      title: m('Publishing results', 'Publikacja wyników'),
      text: m(
        'Each market’s session results are published after its own close, by {sessionResultsBy}. OTC results go to their parties between {otcResultsFrom} and {otcResultsBy}, and to the public by {otcPublicBy} on the next session day. A member sees only its own trades, and never its counterparty in a session.',
        'Wyniki sesji każdego rynku publikuje się po jego zamknięciu, do {sessionResultsBy}. Wyniki pozasesyjne trafiają do stron między {otcResultsFrom} a {otcResultsBy}, a do wiadomości publicznej do {otcPublicBy} w najbliższym dniu sesyjnym. Członek widzi tylko własne transakcje i nigdy nie poznaje drugiej strony transakcji sesyjnej.',
      ),
      ruling: m(
        'When a session or the OTC window closes later than the rulebook’s own hour, the deadlines that follow it move by as much. If published figures change, a marked correction is due within 30 minutes. A duty that is already overdue keeps its deadline, whatever is delayed afterwards.',
        'Gdy sesja albo okno OTC zamyka się później, niż podaje regulamin, następujące po nich terminy przesuwają się o tyle samo. Jeśli opublikowane dane się zmienią, w ciągu 30 minut publikuje się oznaczoną korektę. Termin, który już minął, pozostaje przekroczony mimo późniejszych odroczeń.',
      ),
    },
    'PUB-3': {
      title: m('What the RIF publishes', 'Co publikuje RIF'),
      text: m(
        'The five best price levels of each side and every trade as they happen; after the session its prices and turnover; the TGe24 index and the settlement prices. The Board may delay or suspend this, and must say why.',
        'Na bieżąco pięć najlepszych poziomów cen po każdej stronie i każdą transakcję; po sesji jej kursy i obroty; indeks TGe24 i kursy rozliczeniowe. Zarząd może publikację opóźnić lub zawiesić, podając przyczynę.',
      ),
    },
    'REG-1': {
      title: m('Certificates, blocking and redemption', 'Świadectwa, blokada i umorzenie'),
      text: m(
        'Rights arise when a certificate is entered in the registry; its legal basis and year, or its source and the start of its production period, decide the instrument. The owner may block free rights for redemption. Blocked rights cannot be traded, and redeemed ones are gone.',
        'Prawa powstają z wpisem świadectwa do rejestru; o instrumencie decydują podstawa prawna i rok świadectwa albo źródło energii i początek okresu wytwarzania. Właściciel może zablokować wolne prawa do umorzenia. Zablokowanymi nie można handlować, a umorzone przestają istnieć.',
      ),
      ruling: m(
        'A certificate raises the holding and redemption lowers it. The clearing house’s figure includes blocked rights, and no more can be redeemed than is held. Numbers that differ only in letter case or spaces are one certificate’s.',
        'Świadectwo zwiększa stan posiadania, a umorzenie go zmniejsza. Wartość podana przez Izbę obejmuje prawa zablokowane, a umorzyć nie można więcej, niż wynosi stan. Numery różniące się tylko wielkością liter lub spacjami oznaczają to samo świadectwo.',
      ),
    },
  },
}
