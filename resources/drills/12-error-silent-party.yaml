title:
  en: An error trade, with a silent party
  pl: 'Błędna transakcja: strona milczy'
summary:
  en: One statement never comes, and the deadline does.
  pl: Jedno oświadczenie nie nadchodzi, a termin owszem.
briefing:
  en: >-
    It is Wednesday on the RIF. The other parties have 15 minutes for their statements, and what the Board may
    do changes when those are over.


    The chair checks and records the request, notifies the other parties without naming the applicant,
    confirms each step by telephone, and takes the statements to the Board.
  pl: >-
    Środa na RIF. Pozostałe strony mają 15 minut na oświadczenia, a po ich upływie zmienia się to, co wolno
    Zarządowi.


    Przewodniczący sprawdza i zapisuje wniosek, powiadamia pozostałe strony, nie ujawniając wnioskodawcy,
    potwierdza każdy krok telefonicznie i przedstawia oświadczenia Zarządowi.
level: 3
rules: [ERR-5, ERR-6, ERR-7]
date: 2017-06-21
start: 11:05
end: 12:15
mood: [calm, busy]
incidents:
  - kind: error-trade
    at: 11:06..11:09
    parties: silent
