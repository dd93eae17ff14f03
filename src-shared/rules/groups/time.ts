import { m } from '../../text/message.ts'
import type { RuleGroup } from '../rule.ts'

export const TIME: RuleGroup<'TIM'> = {
  title: m('Time and the calendar', 'Czas i kalendarz'),
  rules: {
    'TIM-1': {
      title: m('Warsaw time, windows and deadlines', 'Czas warszawski, przedziały i terminy'),
      text: m(
        'Every time is Warsaw’s. A window, such as a phase or a suspension, is already over at its end time. A deadline is still met at its very last instant, and counts the time that really passes, also when the clocks change.',
        'Wszystkie godziny podajemy w czasie warszawskim. Przedział, na przykład faza albo zawieszenie, w chwili swojego końca już nie trwa. Termin jest dochowany jeszcze w ostatniej chwili, a liczy się go według czasu, który naprawdę upłynął, także przy zmianie czasu.',
      ),
    },
    'TIM-2': {
      title: m('Business days', 'Dni robocze'),
      text: m(
        'Monday to Friday, without Polish public holidays: 1 January, 6 January (since 2011), Easter Monday, 1 and 3 May, Corpus Christi, 15 August, 1 and 11 November, 24 December (since 2025), 25 and 26 December, and 12 November 2018.{furtherHolidays}',
        'Dni od poniedziałku do piątku poza świętami: 1 stycznia, 6 stycznia (od 2011 r.), Poniedziałkiem Wielkanocnym, 1 i 3 maja, Bożym Ciałem, 15 sierpnia, 1 i 11 listopada, 24 grudnia (od 2025 r.), 25 i 26 grudnia oraz 12 listopada 2018 r.{furtherHolidays}',
      ),
    },
    'TIM-3': {
      title: m('The trading calendar', 'Kalendarz obrotu'),
      text: m(
        'The RPM holds sessions {rpmSessionDays} and takes OTC deals {otcDays}; the RIF has sessions {rifSessionDays}. The Board, or on the RPM an authorised officer, may change the kind of any day after today, and orders in the book stay. Each year’s calendar is published 14 days before the year starts.',
        'Na RPM sesje są {rpmSessionDays}, a transakcje pozasesyjne {otcDays}; na RIF sesje są {rifSessionDays}. Zarząd, a na RPM także upoważniony pracownik, może zmienić rodzaj dowolnego dnia od jutra; zlecenia zostają wtedy w tabeli zleceń. Kalendarz na dany rok publikuje się 14 dni przed jego początkiem.',
      ),
    },
    'TIM-4': {
      title: m('The course of an RPM session', 'Przebieg sesji na RPM'),
      text: m(
        'Orders gather from {preAuctionFrom} on the business day before. The fixing is at {fixingAt}, continuous trading starts a minute later, and the session closes at {rpmClose}.',
        'Zlecenia zbiera się od {preAuctionFrom} poprzedniego dnia roboczego. Kurs jednolity ustala się o {fixingAt}, minutę później ruszają notowania ciągłe, a sesja kończy się o {rpmClose}.',
      ),
      ruling: m(
        'When sessions fall on consecutive business days, orders for the second gather only once the first has closed.',
        'Gdy sesje wypadają w kolejne dni robocze, zlecenia na drugą zbiera się dopiero po zamknięciu pierwszej.',
      ),
    },
    'TIM-5': {
      title: m('The course of a RIF session', 'Przebieg sesji na RIF'),
      text: m(
        'Trading is continuous from {rifOpen} to {rifClose}. Balancing interrupts it when a price would leave the dynamic band.',
        'Notowania ciągłe trwają od {rifOpen} do {rifClose}. Przerywa je równoważenie, gdy kurs miałby wyjść poza widełki dynamiczne.',
      ),
    },
    'TIM-6': {
      title: m('When orders are taken', 'Kiedy przyjmuje się zlecenia'),
      text: m(
        'An instrument is open in the pre-auction, continuous trading and balancing, within its entry hours. These are {eeEntryHours} on business days under EE and {ozeEntryHours} under OZE, and never end before that day’s session. The early OZE rules and the RIF set no further hours.',
        'Instrument jest otwarty w fazie przed notowaniami, w notowaniach ciągłych i w równoważeniu, w godzinach przyjmowania zleceń. Według zasad EE to {eeEntryHours} w dni robocze, według OZE {ozeEntryHours}, i nigdy krócej, niż trwa sesja. Dawne zasady OZE i zasady RIF nie wyznaczają dodatkowych godzin.',
      ),
      ruling: m(
        'Entry hours on every business day do not by themselves open a market outside those phases.',
        'Same godziny przyjmowania zleceń w dni robocze nie otwierają rynku poza tymi fazami.',
      ),
    },
    'TIM-7': {
      title: m('What happens first', 'Co dzieje się najpierw'),
      text: m(
        'Whatever the clock has brought happens before the next command. Within one instant, suspensions lapse first, then timed orders expire, then instruments change phase in the order of their listing, and last of all stop orders are tested.',
        'To, co przyniósł zegar, dzieje się przed kolejnym poleceniem. W tej samej chwili najpierw wygasają zawieszenia, potem zlecenia czasowe, następnie instrumenty zmieniają fazę w kolejności wprowadzenia do obrotu, a na końcu sprawdza się warunki aktywacji.',
      ),
    },
    'TIM-8': {
      title: m('Midnight', 'Północ'),
      text: m(
        'At 24:00 a rehearsal winds the day up: suspensions ending then lapse, a pending OTC acceptance runs, open sessions close, undecided cancellation cases are refused, the day’s orders and approvals lapse, and both markets go to clearing. Trades made then belong to the day that ends. A live venue waits for people instead (LIVE-5).',
        'O 24:00 próba sama zamyka dzień: wygasają kończące się zawieszenia, odbywa się zaległa akceptacja, zamykają się otwarte sesje, nierozstrzygnięte wnioski o anulowanie spotyka odmowa, wygasają zlecenia i zgody z tego dnia, a oba rynki trafiają do rozliczenia. Zawarte wtedy transakcje należą do kończącego się dnia. Giełda rzeczywista czeka z tym na ludzi (LIVE-5).',
      ),
    },
  },
}
