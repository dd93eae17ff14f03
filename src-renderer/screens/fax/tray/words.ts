import type { TrayLine } from '#shared/api/tray.ts'
import { m, type Message } from '#shared/text/message.ts'

export const WORDS = {
  tray: m('Tray', 'Tacka'),
  left: m('{left} of {total} left', 'Zostało {left} z {total}'),
  work: m('Work through the tray', 'Opracuj tackę'),
  setAside: m('Set aside…', 'Odłóż…'),
  paper: m('Paper', 'Dokument'),
  from: m('From', 'Od'),
  page: m('Page', 'Strona'),
  folderSilent: m('The fax server’s folder is not being read', 'Folder serwera faksów nie jest odczytywany'),
  unread: m('{name} is not in the tray', 'Pliku {name} nie ma w tacce'),
}

export const CODE_REFUSALS: Record<NonNullable<TrayLine['refused']>, { label: Message; why: Message }> = {
  rehearsal: {
    label: m('A rehearsal’s code', 'Kod z próby'),
    why: m(
      'This form was printed in a rehearsal, so the live venue refuses its code. Set the page aside, and call its sender.',
      'Ten formularz wydrukowano podczas próby, więc giełda rzeczywista odrzuca jego kod. Odłóż stronę i zadzwoń do nadawcy.',
    ),
  },
  unsound: {
    label: m('A faulty code', 'Wadliwy kod'),
    why: m(
      'Its code holds what no form can, or comes from a newer Parkiet. Type the form in from the paper.',
      'Kod zawiera dane, których nie może mieć żaden formularz, albo pochodzi z nowszej wersji programu. Przepisz formularz z papieru.',
    ),
  },
}
