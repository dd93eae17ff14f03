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
  'field-account': reason(
    'invalid',
    'MEM-4',
    'An account is a name, or a name with its kind: own, client or market-making.',
    'Konto to nazwa albo nazwa wraz z rodzajem: własne (own), klienta (client) lub animatora (market-making).',
  ),
  'account-of-two-kinds': reason(
    'duplicate-id',
    'MEM-4',
    'The account “{account}” is listed twice, with different kinds.',
    'Konto „{account}” podano dwa razy, z różnymi rodzajami.',
  ),
  'account-required': reason(
    'account-required',
    'MEM-4',
    '{member} has no own account, so one of its accounts must be named: {accounts}.',
    '{member} nie ma konta własnego, więc trzeba wskazać jedno z kont: {accounts}.',
  ),
  'account-of-client-required': reason(
    'account-required',
    'MEM-4',
    '{member} is admitted to the RIF for clients only, so the order must name a client’s account.',
    '{member} działa na RIF tylko na rachunek klientów, więc zlecenie musi wskazywać konto klienta.',
  ),
  'account-not-covered': reason(
    'not-admitted',
    'MEM-4',
    '{member} is not admitted to the RIF {kind, select, client {for clients} other {on its own account}}, so it cannot use the account “{account}” there.',
    '{member} nie ma dopuszczenia do działania na RIF {kind, select, client {na rachunek klientów} other {na rachunek własny}}, więc nie może tam używać konta „{account}”.',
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
