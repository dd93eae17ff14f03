title:
  en: An error trade, without consent
  pl: 'Błędna transakcja: brak zgody'
summary:
  en: The paper is not in order, and not everybody wants to give up a bargain.
  pl: Wniosek ma braki, a nie każdy chce zrezygnować z okazji.
briefing:
  en: >-
    The RIF is trading. Cancelling needs more than half of the parties, holding at least 90% of the volume. Look
    at each form before you record it.


    The chair checks and records the request, notifies the other parties without naming the applicant, confirms
    each step by telephone, and takes the statements to the Board.
  pl: >-
    Trwa sesja RIF. Do anulowania potrzeba zgody ponad połowy stron, na które przypada co najmniej 90% wolumenu.
    Obejrzyj każdy formularz, zanim go zapiszesz.


    Przewodniczący sprawdza i zapisuje wniosek, powiadamia pozostałe strony, nie ujawniając wnioskodawcy,
    potwierdza każdy krok telefonicznie i przedstawia oświadczenia Zarządowi.
level: 2
rules: [ERR-3, ERR-5, ERR-6, ERR-7]
date: 2017-06-22
start: 11:30
end: 12:45
mood: [calm, busy]
incidents:
  - kind: error-trade
    at: 11:31..11:34
    parties: refuse
    request: unsigned
