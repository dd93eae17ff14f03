title:
  en: A deal below the minimum
  pl: Transakcja poniżej minimum
summary:
  en: Two members need a waiver before the acceptance.
  pl: Dwaj członkowie potrzebują zgody Zarządu przed akceptacją.
briefing:
  en: >-
    It is an OTC day. The acceptance removes a deal that is smaller than its rulebook allows{amended}. The
    minimums are {otcMinimums}.


    The Board can make an exception, for one exact deal. Read what it sends you as carefully as what members
    send. The acceptance is yours to run too.
  pl: >-
    Jest dzień transakcji pozasesyjnych. Akceptacja usuwa transakcję mniejszą, niż pozwalają jej zasady
    obrotu{amended}. Minimalne wolumeny to {otcMinimums}.


    Zarząd może zrobić wyjątek dla jednej, dokładnie określonej transakcji. Jego pisma czytaj równie uważnie jak
    pisma członków. Do Ciebie należy też uruchomienie akceptacji.
level: 2
rules: [OTC-7, OTC-5, OTC-6]
date: 2017-06-19
start: 12:50
end: 14:10
mood: calm
incidents:
  - kind: below-minimum
    at: 12:51..12:56
    board: [grants, mistaken, mistaken, refuses]
