title:
  en: An ordinary close
  pl: Zwykłe zamknięcie dnia
summary:
  en: Accept the OTC deals, publish the results and hand both markets over.
  pl: Zaakceptuj transakcje pozasesyjne, opublikuj wyniki i przekaż oba rynki do rozliczenia.
briefing:
  en: >-
    It is an OTC day on the RPM, and the futures trade until {rifClose}{amended}. Nothing will go wrong.


    Work through “Needs you” until only the clearing house’s limits and holdings are left: those come in the
    evening. Between duties, “Next event” moves the clock on.
  pl: >-
    Na RPM jest dzień transakcji pozasesyjnych, a kontraktami handluje się do {rifClose}{amended}. Nic się nie
    zepsuje.


    Wykonuj to, co pokazuje lista „Do zrobienia”, aż zostaną na niej tylko limity i stany z Izby: te nadejdą
    wieczorem. Między obowiązkami przesuwaj zegar przyciskiem „Następne zdarzenie”.
level: 1
rules: [OTC-5, PUB-2, CLR-1]
date: 2017-06-21
start: 13:27
end: 16:15
mood: [calm, busy]
