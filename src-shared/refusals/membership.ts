import { reason } from './refusal.ts'

export const membershipReasons = {
  'admitted-already': reason(
    'wrong-state',
    'MEM-1',
    '{member} is admitted to the {market} already.',
    '{member} ma już dopuszczenie do działania na rynku {market}.',
  ),
  'not-in-registry': reason(
    'conditions-unmet',
    'MEM-1',
    '{member} has no registry code. Only a member of the registry can be admitted to the RPM.',
    '{member} nie ma kodu RŚP. Do działania na RPM można dopuścić tylko członka rejestru.',
  ),
  'application-stands': reason(
    'wrong-state',
    'MEM-2',
    'This application of {member} is pending, or has been approved.',
    'Taki wniosek {member} jest już rozpatrywany albo został przyjęty.',
  ),
  'application-none': reason(
    'wrong-state',
    'MEM-2',
    '{member} has no such application pending.',
    '{member} nie ma takiego wniosku do rozpatrzenia.',
  ),
  'application-authority': reason(
    'not-authorised',
    'MEM-2',
    'An application is decided only by {who}.',
    'Wniosek rozstrzyga tylko {who}.',
  ),
  'membership-first': reason(
    'wrong-state',
    'MEM-2',
    '{member} is not a member yet. The Board’s resolution on its first application comes first.',
    '{member} nie jest jeszcze członkiem giełdy. Najpierw potrzebna jest uchwała Zarządu w sprawie pierwszego wniosku.',
  ),
  'admission-no-account': reason(
    'invalid',
    'MEM-2',
    'The applicant must act on its own account, on its clients’, or on both.',
    'Wnioskodawca musi działać na rachunek własny, na rachunek klientów albo na oba.',
  ),
  'own-account-only': reason(
    'conditions-unmet',
    'MEM-2',
    'A firm that trades on its own account only cannot act for clients. Change the category of {member}, or its scope.',
    'Podmiot działający wyłącznie na własny rachunek nie może działać na rachunek klientów. Zmień kategorię {member} albo zakres działalności.',
  ),
  'checklist-incomplete': reason(
    'conditions-unmet',
    'MEM-2',
    '{missing, plural, one {One item} other {# items}} of the checklist {missing, plural, one {is} other {are}} not ticked. The Board can approve once all are, and can refuse at any time.',
    'Na liście kontrolnej brakuje {missing, plural, one {jednej pozycji} few {# pozycji} many {# pozycji} other {# pozycji}}. Zarząd może przyjąć wniosek po ich uzupełnieniu, a odmówić w każdej chwili.',
  ),
  'supervisor-missing': reason(
    'conditions-unmet',
    'MEM-3',
    '{member} has named no supervising broker. Add its brokers, and name one.',
    '{member} nie ma maklera nadzorującego. Dodaj maklerów i wskaż jednego z nich.',
  ),
  'broker-taken': reason(
    'duplicate-id',
    'MEM-3',
    '{name} already represents {member}, and a broker may represent one member only.',
    '{name} reprezentuje już {member}, a makler może reprezentować tylko jednego członka.',
  ),
  'broker-no-exam': reason(
    'conditions-unmet',
    'MEM-3',
    'A broker must have passed the exchange’s exam.',
    'Makler musi mieć zdany egzamin giełdowy.',
  ),
  'broker-no-licence': reason(
    'conditions-unmet',
    'MEM-3',
    '{name} must be on KNF’s list, unless the member is a foreign firm without a branch or trades on its own account only.',
    '{name} musi figurować na liście KNF, chyba że członek jest firmą zagraniczną bez oddziału albo działa wyłącznie na własny rachunek.',
  ),
  'supervisor-no-phone': reason(
    'conditions-unmet',
    'MEM-3',
    'A supervising broker needs a telephone number.',
    'Makler nadzorujący musi mieć numer telefonu.',
  ),
  'supervisor-stays': reason(
    'wrong-state',
    'MEM-3',
    '{name} is the supervising broker. Name another first.',
    '{name} jest maklerem nadzorującym. Najpierw wskaż innego.',
  ),
}
