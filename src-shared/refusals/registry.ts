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
  'certificate-entered-already': reason(
    'duplicate-id',
    'REG-1',
    'Certificate {id} was entered on {date}. Numbers that differ only in letter case or spaces are the same.',
    'Świadectwo {id} wpisano już {date}. Numery, które różnią się tylko wielkością liter lub spacjami, to ten sam numer.',
  ),
  'certificate-rights-not-free': reason(
    'holdings-exceeded',
    'COR-3',
    'The certificate gave {quantity}, but {member} has only {most} free in its holding. Rights that are sold, blocked or in sell orders cannot be taken back.',
    'Świadectwo utworzyło {quantity}, a wolne prawa na koncie {member} to tylko {most}. Praw sprzedanych, zablokowanych ani objętych zleceniami sprzedaży nie można cofnąć.',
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
