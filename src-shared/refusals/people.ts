import { reason } from './refusal.ts'

export const peopleReasons = {
  'field-login': reason(
    'invalid',
    null,
    'A login has 2 to 64 characters: letters a–z, digits, and after the first also . _ - @',
    'Login ma od 2 do 64 znaków: litery a–z, cyfry, a po pierwszym znaku także . _ - @',
  ),
  'login-taken': reason(
    'duplicate-id',
    null,
    'The login “{id}” belongs to {name}. Choose another.',
    'Login „{id}” jest już zajęty ({name}). Wybierz inny.',
  ),
  'person-unknown': reason('unknown', null, 'Nobody has the login “{id}”.', 'Nikt nie ma loginu „{id}”.'),
  'person-member': reason(
    'invalid',
    null,
    'A broker acts for one member, and the exchange’s staff for none.',
    'Makler działa w imieniu jednego członka, a pracownik giełdy nie reprezentuje żadnego.',
  ),
  'last-administrator': reason(
    'not-allowed',
    null,
    '{name} is the only administrator. Appoint another first.',
    '{name} jest jedynym administratorem. Najpierw wyznacz innego.',
  ),
}
