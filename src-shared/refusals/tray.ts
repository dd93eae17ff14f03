import { reason } from './refusal.ts'

export const trayReasons = {
  'tray-file-twice': reason(
    'duplicate-id',
    null,
    'This very file came to the tray on {date}, as {name}. Its pages are not taken twice.',
    'Ten sam plik trafił do tacki {date} jako {name}. Jego stron nie przyjmuje się drugi raz.',
  ),
  'tray-page-gone': reason(
    'wrong-state',
    null,
    'Page {number} is no longer in the tray: it has been recorded or set aside.',
    'Strony {number} nie ma już w tacce: została zapisana albo odłożona.',
  ),
  'tray-page-waits': reason(
    'wrong-state',
    null,
    'Page {number} is in the tray already.',
    'Strona {number} jest już w tacce.',
  ),
  'tray-needs-reason': reason('invalid', null, 'Say why the page is set aside.', 'Podaj powód odłożenia strony.'),
}
