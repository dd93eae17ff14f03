import {
  doubtedUntil,
  lostNothing,
  type Loss,
  type LostAccess,
  type Restore,
  type RestoreFacts,
} from '../records/restore.ts'
import { m, type Message, type Sentence } from '../text/message.ts'
import { sentence, type Values } from '../text/translate.ts'
import { joined } from './phrases.ts'

const TEXT = {
  copy: m(
    'The venue is restored from the {isMirror, select, true {mirror} other {backup}} {name}, whose record ends at {since}, with entry {entries}.',
    'Giełda zostaje przywrócona z kopii {isMirror, select, true {lustrzanej} other {zapasowej}} {name}, której zapis kończy się {since}, na wpisie nr {entries}.',
  ),
  nothing: m('Nothing is missing from the copy.', 'W kopii niczego nie brakuje.'),
  known: m(
    'The copy lacks {entries, plural, one {# entry} other {# entries}} made up to {until}, with {trades, plural, =0 {no trade} one {# trade} other {# trades}} and {orders, plural, =0 {no new order} one {# new order} other {# new orders}}.',
    'W kopii brakuje {entries, plural, one {# wpisu} other {# wpisów}} z czasu do {until} (transakcje: {trades, number}, nowe zlecenia: {orders, number}).',
  ),
  maybeMore: m(
    'Whether anything was entered or traded after that is not known.',
    'Nie wiadomo, czy później coś jeszcze wprowadzono albo zawarto.',
  ),
  unknown: m(
    'No later record was found, so whether anything was entered or traded after the copy was made is not known.',
    'Nie znaleziono późniejszego zapisu, więc nie wiadomo, czy po wykonaniu kopii coś wprowadzono albo zawarto.',
  ),
  numbers: m(
    'Trades are numbered from {trade} on, and orders from {order}.',
    'Transakcje otrzymują odtąd numery od {trade}, a zlecenia od {order}.',
  ),
  caveat: m(
    'On {at} the venue was restored from a copy, and its record {isKnown, select, true {is} other {may be}} incomplete from {since} to {until}; what it dates in that time follows only from the timetable.',
    'Dnia {at} giełdę przywrócono z kopii; jej zapis od {since} do {until} {isKnown, select, true {jest} other {może być}} niepełny, a zdarzenia z tego czasu wynikają w nim tylko z harmonogramu.',
  ),
}

export const LOST_WORDS = {
  trades: m('Trades missing from the restored record', 'Transakcje, których nie ma w przywróconym zapisie'),
  people: m(
    'Changes of access missing from the restored record',
    'Zmiany dostępu, których nie ma w przywróconym zapisie',
  ),
  others: m('Other events missing from the restored record', 'Inne zdarzenia, których nie ma w przywróconym zapisie'),
  person: m('Person', 'Osoba'),
  event: m('Event', 'Zdarzenie'),
  firstOnly: m(
    'Only the first {listed, number} of {all, number} are listed.',
    'Wymieniono tylko początek listy: {listed, number} z {all, number}.',
  ),
}

export const ACCESS_CHANGES: Record<LostAccess['change'], Message> = {
  added: m('was added after the copy, and has no login now', 'osobę dodano po wykonaniu kopii; teraz nie ma loginu'),
  closed: m(
    'lost access after the copy; the restore closes it again',
    'dostęp odebrano po wykonaniu kopii; przywrócenie odbiera go ponownie',
  ),
  changed: m('has the name, role and access of the copy again', 'wracają dane, rola i dostęp zapisane w kopii'),
  password: m('has the earlier password again', 'wraca wcześniejsze hasło'),
}

export const RESTORE_NOTICE = m(
  'On {at} the exchange’s system was restored from a copy whose record ends at {since}. {loss}{trades}\n\nWhat was entered after the copy is not in the system: an order placed later is gone, and one changed, cancelled or filled later is in the book as it was before. {isComplete, select, true {} other {Any suspension is dated from the last known record, though trading may have gone on after it. }}Members are asked to check their orders before trading resumes, and to send the exchange their confirmations of any trades that they no longer see. {numbers}\n\nEverybody has been signed out, and passwords are those of {since}.',
  'Dnia {at} system Giełdy przywrócono z kopii, której zapis kończy się {since}. {loss}{trades}\n\nW systemie nie ma tego, co wprowadzono po wykonaniu kopii: zlecenia złożone później zniknęły, a później zmienione, anulowane lub zrealizowane wróciły do wcześniejszej postaci. {isComplete, select, true {} other {Ewentualne zawieszenie obrotu liczy się od ostatniego znanego zapisu, choć obrót mógł trwać dłużej. }}Członków prosimy o sprawdzenie zleceń przed wznowieniem obrotu i o przesłanie Giełdzie potwierdzeń transakcji, których już nie widzą. {numbers}\n\nWszyscy zostali wylogowani; obowiązują hasła z {since}.',
)

export const tellCopy = ({ copy, since }: Pick<Restore, 'copy' | 'since'>): Sentence =>
  sentence(TEXT.copy, {
    name: copy.name,
    isMirror: String(copy.isMirror),
    entries: String(copy.entries),
    since: { dateTime: since },
  })

export function tellLoss({ loss }: { loss: Omit<Loss, 'name'> }): Sentence {
  const { isComplete, entries, trades, orders, until } = loss
  if (entries === 0) return sentence(isComplete ? TEXT.nothing : TEXT.unknown)
  const known = sentence(TEXT.known, { entries, trades, orders, until: { dateTime: until } })
  return joined([known, !isComplete && sentence(TEXT.maybeMore)], ' ')
}

export const tellNextNumbers = ({ next }: Pick<Restore, 'next'>): Sentence =>
  sentence(TEXT.numbers, { trade: String(next.trade), order: String(next.order) })

/** For a paper or a screen that shows some of the time after the copy. */
export function tellCaveat(restore: Restore): Sentence | null {
  if (lostNothing(restore)) return null
  const caveat = sentence(TEXT.caveat, {
    at: { dateTime: restore.at },
    since: { dateTime: restore.since },
    until: { dateTime: doubtedUntil(restore) },
    isKnown: String(restore.loss.entries > 0),
  })
  return joined([caveat, tellLoss(restore)], ' ')
}

export const restoreParticulars = (facts: RestoreFacts): Values => ({
  at: { dateTime: facts.at },
  since: { dateTime: facts.since },
  isComplete: String(facts.loss.isComplete),
  loss: tellLoss(facts),
  numbers: tellNextNumbers(facts),
})
