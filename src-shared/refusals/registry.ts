import { reason } from './refusal.ts'

export const registryReasons = {
  'certificate-instrument-absent': reason(
    'unknown',
    'REG-1',
    'This certificate’s rights trade as {instrument}, which is not listed. List it first.',
    'Prawa z tego świadectwa są notowane jako {instrument}, a tego instrumentu nie wprowadzono do obrotu. Najpierw go wprowadź.',
  ),
  'certificate-from-future': reason(
    'invalid',
    'REG-1',
    '{date} has not come yet.',
    'Dzień {date} jeszcze nie nadszedł.',
  ),
  'certificate-before-production': reason(
    'invalid',
    'REG-1',
    'Production must have begun by {date}, when the certificate was issued. Check the two dates.',
    'Wytwarzanie musiało się zacząć najpóźniej {date}, w dniu wydania świadectwa. Sprawdź obie daty.',
  ),
  'block-not-free': reason(
    'holdings-exceeded',
    'REG-1',
    '{member} has only {most} free to block. Rights in resting sell orders are not free.',
    '{member} może zablokować najwyżej {most}. Prawa objęte zleceniami sprzedaży nie są wolne.',
  ),
  'not-blocked': reason(
    'too-large',
    'REG-1',
    '{member} has only {most} blocked.',
    'Zablokowane prawa {member} to tylko {most}.',
  ),
}
