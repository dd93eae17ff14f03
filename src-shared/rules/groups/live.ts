import { m } from '../../text/message.ts'
import type { RuleGroup } from '../rule.ts'

export const LIVE: RuleGroup<'LIVE'> = {
  title: m('A live venue', 'Giełda rzeczywista'),
  rules: {
    'LIVE-1': {
      title: m('The clock', 'Zegar'),
      text: m(
        'A live venue keeps the computer’s time and never goes back. The desk says so if that clock jumps or falls behind the journal. A jump ahead of over an hour that Parkiet can tell from sleep is followed only once a chair confirms the date.',
        'Czas giełdy rzeczywistej biegnie według zegara komputera i nigdy się nie cofa. Pulpit ostrzega, gdy ten zegar przeskoczy albo spóźnia się względem dziennika. Skok naprzód o ponad godzinę, który Parkiet potrafi odróżnić od uśpienia, jest przyjmowany dopiero po potwierdzeniu daty przez przewodniczącego.',
      ),
    },
    'LIVE-2': {
      title: m('After a crash or sleep', 'Po awarii lub uśpieniu'),
      text: m(
        'If Parkiet was not running while an instrument was open, that instrument is suspended for technical reasons from the last sign of life until the chair resumes it. No trade is dated inside the gap, and members can cancel orders first. The usual notices are drafted.',
        'Jeśli Parkiet nie działał, gdy instrument był otwarty, obrót nim jest zawieszony z powodów technicznych od ostatniego znaku życia aż do wznowienia przez przewodniczącego. Żadna transakcja nie nosi daty z przerwy, a członkowie mogą najpierw anulować zlecenia. Powstają zwykłe powiadomienia.',
      ),
    },
    'LIVE-3': {
      title: m('A gap on an OTC day', 'Przerwa w dniu transakcji pozasesyjnych'),
      text: m(
        'The desk offers to record the gap as an outage, with its true times, so that faxes received in it count.',
        'Pulpit proponuje zapisać przerwę jako awarię, z jej prawdziwymi godzinami, aby liczyły się faksy, które wtedy wpłynęły.',
      ),
    },
    'LIVE-4': {
      title: m('No assumed times', 'Bez domyślnych godzin'),
      text: m(
        'A time of receipt is always typed in. The time for statements runs from when the notification was really sent. After an outage the chair confirms that the fax tray is empty before accepting deals.',
        'Czas wpływu zawsze trzeba wpisać. Termin na oświadczenia biegnie od faktycznego wysłania powiadomienia. Po awarii przewodniczący przed akceptacją potwierdza, że w faksie nie czeka żaden formularz.',
      ),
    },
    'LIVE-5': {
      title: m('Only people decide', 'Decydują tylko ludzie'),
      text: m(
        'Midnight closes sessions and ends orders and approvals, but accepts, decides and hands over nothing. Those duties stay overdue, and are later done for the day to which they belong.',
        'Północ zamyka sesje i wygasza zlecenia oraz zgody, ale niczego nie akceptuje, nie rozstrzyga ani nie przekazuje. Te obowiązki czekają jako zaległe i wykonuje się je później za dzień, którego dotyczą.',
      ),
    },
    'LIVE-6': {
      title: m('Recording others’ decisions', 'Zapisywanie cudzych decyzji'),
      text: m(
        'A decision of the Board, an authorised officer or the clearing house is entered with who took it, when, and under what reference. Once the venue lists who may decide, it must be somebody listed for the day of the decision. If the venue chooses, a second person countersigns the Board’s decisions, corrections and amendments afterwards.',
        'Przy decyzji Zarządu, upoważnionego pracownika lub Izby Rozliczeniowej zapisuje się, kto ją podjął, kiedy i pod jakim numerem. Jeśli giełda prowadzi listę uprawnionych, musi to być osoba z tej listy w dniu decyzji. Giełda może też postanowić, że decyzje Zarządu, poprawki i zmiany zasad kontrasygnuje później druga osoba.',
      ),
    },
    'LIVE-7': {
      title: m('Papers name our rulings', 'Dokumenty wskazują nasze rozstrzygnięcia'),
      text: m(
        'When a paper’s figures depend on our method for settlement prices or draws, the paper says so.',
        'Gdy liczby w dokumencie zależą od naszej metody kursów rozliczeniowych albo losowania, dokument o tym informuje.',
      ),
    },
    'LIVE-8': {
      title: m('Restoring from a copy', 'Przywrócenie z kopii'),
      text: m(
        'A restore is on the record, with the copy that it came from and what is known to be missing from it. It signs everybody out, and numbers of trades and orders that may have been given out are not used again.',
        'Przywrócenie zostaje w aktach, wraz z kopią, z której go dokonano, i tym, czego w niej na pewno brakuje. Wylogowuje wszystkich, a numerów transakcji i zleceń, które mogły już zostać nadane, nie używa się ponownie.',
      ),
    },
  },
}
