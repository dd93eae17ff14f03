import { errorCode } from '#main/error-code.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Message } from '#shared/text/message.ts'

export const STORE_TEXT = {
  absent: m('There is no file {path}.', 'Nie ma pliku {path}.'),
  noFolder: m('The folder for {path} does not exist.', 'Nie istnieje folder, w którym miałby być plik {path}.'),
  notAVenue: m(
    '{path} is not a Parkiet venue file, and was left as it is.',
    'Plik {path} nie jest plikiem giełdy Parkietu; pozostał bez zmian.',
  ),
  newer: m(
    '{path} was saved by a newer Parkiet, and was left as it is; update Parkiet to open it.',
    'Plik {path} zapisała nowsza wersja Parkietu i pozostał bez zmian; aby go otworzyć, zaktualizuj program.',
  ),
  locked: m(
    '{path} is already open in another Parkiet; close it there first.',
    'Plik {path} jest już otwarty w innym Parkiecie; najpierw zamknij go tam.',
  ),
  badEntry: m(
    'The journal of {path} is damaged at entry {entry}; restore the venue from a backup.',
    'Dziennik w pliku {path} jest uszkodzony od wpisu {entry}; przywróć giełdę z kopii zapasowej.',
  ),
  gone: m(
    '{path} has been deleted, moved or replaced, so nothing new was saved; restore the venue from its mirror or a backup.',
    'Plik {path} został usunięty, przeniesiony albo podmieniony, więc nic nowego nie zapisano; przywróć giełdę z kopii lustrzanej albo zapasowej.',
  ),
  corrupt: m(
    '{path} is damaged or cut short; restore the venue from a backup.',
    'Plik {path} jest uszkodzony albo ucięty; przywróć giełdę z kopii zapasowej.',
  ),
  full: m(
    'The disk that holds {path} is full, so nothing new was saved; free some space and try again.',
    'Dysk z plikiem {path} jest pełny, więc nic nowego nie zapisano; zwolnij miejsce i spróbuj ponownie.',
  ),
  readOnly: m(
    '{path} or its folder cannot be written to; check the permissions.',
    'Nie można zapisywać w pliku {path} albo w jego folderze; sprawdź uprawnienia.',
  ),
  disk: m(
    'The disk failed to read or write {path}, so nothing new was saved.',
    'Dysk nie zdołał odczytać albo zapisać pliku {path}, więc nic nowego nie zapisano.',
  ),
}

const LOCKED = /^SQLITE_(?:BUSY|LOCKED)/

const BY_CODE: [RegExp, Message][] = [
  [LOCKED, STORE_TEXT.locked],
  [/^SQLITE_NOTADB|^EISDIR/, STORE_TEXT.notAVenue],
  [/^SQLITE_CORRUPT|^SQLITE_ERROR/, STORE_TEXT.corrupt],
  [/^SQLITE_FULL|^ENOSPC|^EDQUOT/, STORE_TEXT.full],
  [/^SQLITE_(?:READONLY|CANTOPEN|PERM)|^EACCES|^EPERM|^EROFS/, STORE_TEXT.readOnly],
  [/^SQLITE_IOERR|^EIO/, STORE_TEXT.disk],
  [/^ENOENT|^ENOTDIR/, STORE_TEXT.noFolder],
]

/** Runs file work, and turns what SQLite or the system reports into a sentence. */
export function explained<Result>(path: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    const code = errorCode(error) ?? ''
    const text = BY_CODE.find(([pattern]) => pattern.test(code))?.[1]
    throw text ? new Problem(text, { path }, { cause: error }) : error
  }
}

/** Whether another program holds the file. */
export const isLocked = ({ cause }: Problem): boolean => LOCKED.test(errorCode(cause) ?? '')
