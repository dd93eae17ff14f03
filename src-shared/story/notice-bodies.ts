import { AMENDMENT_NOTICES } from '../amendments/notice.ts'
import type { NoticeFacts } from '../records/notices.ts'
import { m, type Message } from '../text/message.ts'
import { RESTORE_NOTICE } from './restore.ts'

export const NOTICE_BODIES: Readonly<Record<NoticeFacts['kind'], Message>> = {
  suspension: m(
    'Trading on the {market} in {instruments} is suspended from {since} {end}, {by}. Ground: {ground}.{reason}\n\nOrders stay in the book and can be cancelled. They cannot be placed on the market or modified until trading resumes.',
    'Obrót na {market} instrumentami {instruments} jest zawieszony od {since} {end}. {by}. Podstawa zawieszenia: {ground}.{reason}\n\nZlecenia pozostają w tabeli zleceń i można je anulować. Do wznowienia obrotu nie można ich składać na rynek ani modyfikować.',
  ),
  'suspension-extended': m(
    'The Board has extended the suspension of trading on the {market} in {instruments}, in force since {since}. It now lasts until the Board lifts it. Trading is expected to resume at {until}. Ground: {ground}.{reason}',
    'Zarząd Giełdy przedłużył zawieszenie obrotu na {market} instrumentami {instruments}, trwające od {since}. Obowiązuje ono do uchylenia przez Zarząd. Przewidywane wznowienie: {until}. Podstawa zawieszenia: {ground}.{reason}',
  ),
  'session-moved': m(
    'The Board has changed the hours of the {market} session of {date} in {instruments}: {hours}.{reason}',
    'Zarząd Giełdy zmienił godziny sesji {market} w dniu {date} dla instrumentów {instruments}: {hours}.{reason}',
  ),
  'session-ended': m(
    'The Board has ended the {market} session in {instruments} early, at {endedAt}. Trades already made stand.{reason}',
    'Zarząd Giełdy zakończył przed czasem sesję {market} dla instrumentów {instruments}. Chwila zakończenia: {endedAt}. Zawarte transakcje pozostają w mocy.{reason}',
  ),
  'session-cancelled': m(
    'The Board has cancelled the {market} session of {date} in {instruments}.{reason}',
    'Zarząd Giełdy odwołał sesję {market} w dniu {date} dla instrumentów {instruments}.{reason}',
  ),
  'session-restored': m(
    'The Board has restored the {market} session of {date} in {instruments}. Its cancellation no longer holds.{reason}',
    'Zarząd Giełdy przywrócił sesję {market} w dniu {date} dla instrumentów {instruments}. Jej odwołanie już nie obowiązuje.{reason}',
  ),
  restriction: m(
    'The Board has restricted trading on the {market} in {instruments} until further notice: {terms}.{reason}',
    'Zarząd Giełdy do odwołania ograniczył obrót na {market} instrumentami {instruments}: {terms}.{reason}',
  ),
  'suspension-ended': m(
    'The suspension of trading on the {market} in {instruments}, which began at {since}, ended at {endedAt}.',
    'Zawieszenie obrotu na {market} instrumentami {instruments}, rozpoczęte {since}, zakończyło się {endedAt}.',
  ),
  'restriction-ended': m(
    'At {endedAt} the Board lifted the restriction of trading on the {market} in {instruments}, which began at {since}.',
    'Zarząd Giełdy zniósł {endedAt} ograniczenie obrotu na {market} instrumentami {instruments}, wprowadzone {since}.',
  ),
  announcement: m('{text}', '{text}'),
  correction: m(
    'Our notice no. {corrects} of {draftedAt} rested on a mistaken entry. Please disregard it.{suspension}{reason}',
    'Nasze powiadomienie nr {corrects} z {draftedAt} wynikało z omyłkowego wpisu. Prosimy uznać je za nieaktualne.{suspension}{reason}',
  ),
  restore: RESTORE_NOTICE,
  ...AMENDMENT_NOTICES,
  'case-announcement': m(
    'The exchange has received a request to cancel one or more trades in {instruments}.',
    'Do Giełdy wpłynął wniosek o anulowanie transakcji na instrumencie {instruments}.',
  ),
  'case-notification': m(
    'The exchange has received a request to cancel trades in {instruments} to which you are a party.{trades}\n\nPlease send your statement on annex 4, by fax or as a scan by e-mail, so that it reaches us by {deadline}, and confirm it by telephone. If you do not consent, give your reason.',
    'Do Giełdy wpłynął wniosek o anulowanie transakcji na instrumencie {instruments}, których są Państwo stroną.{trades}\n\nProsimy o oświadczenie na załączniku nr 4, faksem albo jako skan pocztą elektroniczną, tak aby dotarło do {deadline}, oraz o jego telefoniczne potwierdzenie. Brak zgody prosimy uzasadnić.',
  ),
  'case-extension': m(
    'The Board has moved the deadline for statements on cancelling trades in {instruments} to {deadline}.{trades}',
    'Zarząd Giełdy przesunął termin oświadczeń w sprawie anulowania transakcji na instrumencie {instruments} na {deadline}.{trades}',
  ),
  'case-withdrawal': m(
    'The request to cancel trades in {instruments} has been withdrawn. The trades stand, and no statement is needed.{trades}',
    'Wniosek o anulowanie transakcji na instrumencie {instruments} został wycofany. Transakcje pozostają w mocy, a oświadczenie nie jest potrzebne.{trades}',
  ),
  'case-decision': m(
    '{cancelled, select, true {The Board has decided to cancel trades in {instruments}. They were cancelled in the system at {decidedAt}, and count as never made.} other {The request to cancel trades in {instruments} was refused at {decidedAt}. The trades stand.}}{trades}',
    '{cancelled, select, true {Zarząd Giełdy postanowił anulować transakcje na instrumencie {instruments}. Anulowano je w systemie {decidedAt} i uważa się je za niezawarte.} other {Wniosek o anulowanie transakcji na instrumencie {instruments} został rozpatrzony odmownie ({decidedAt}). Transakcje pozostają w mocy.}}{trades}',
  ),
  'market-maker-signed': m(
    'The exchange has signed an agreement under which {member} will make the market in {instruments}.',
    'Giełda podpisała umowę, na mocy której {member} będzie animatorem rynku dla instrumentów {instruments}.',
  ),
  'market-maker-terminated': m(
    'Notice has been given to end the agreement under which {member} makes the market in {instruments}. Its last day is {lastDay}.',
    'Wypowiedziano umowę, na mocy której {member} jest animatorem rynku dla instrumentów {instruments}. Ostatni dzień jej obowiązywania to {lastDay}.',
  ),
  'publication-delayed': m(
    'The Board has held back the publication of {market} market data {end}.{reason}',
    'Zarząd Giełdy wstrzymał publikację informacji giełdowych z {market} {end}.{reason}',
  ),
}

/** The same, once what they tell of has ended. */
export const FINISHED_BODIES: Readonly<Partial<Record<NoticeFacts['kind'], Message>>> = {
  suspension: m(
    'Trading on the {market} in {instruments} was suspended from {since} to {endedAt}, {by}. Ground: {ground}.{reason}',
    'Obrót na {market} instrumentami {instruments} był zawieszony od {since} do {endedAt}. {by}. Podstawa zawieszenia: {ground}.{reason}',
  ),
  'suspension-extended': m(
    'The Board had extended the suspension of trading on the {market} in {instruments}. It lasted from {since} to {endedAt}. Ground: {ground}.{reason}',
    'Zarząd Giełdy przedłużył zawieszenie obrotu na {market} instrumentami {instruments}. Trwało ono od {since} do {endedAt}. Podstawa zawieszenia: {ground}.{reason}',
  ),
  restriction: m(
    'Until {endedAt} the Board had restricted trading on the {market} in {instruments}: {terms}.{reason}',
    'Do {endedAt} obowiązywało wprowadzone przez Zarząd Giełdy ograniczenie obrotu na {market} instrumentami {instruments}: {terms}.{reason}',
  ),
}
