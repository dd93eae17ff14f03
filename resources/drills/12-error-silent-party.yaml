title:
  en: An error trade, with a silent party
  pl: 'Błędna transakcja: strona milczy'
summary:
  en: One statement never comes, and the deadline does.
  pl: Jedno oświadczenie nie nadchodzi, a termin owszem.
briefing:
  en: >-
    The RIF is trading. The other parties have {statementTime}{amended} for their statements, and what the Board
    may do changes when that time is up.


    The chair checks and records the request, notifies the other parties without naming the applicant, confirms
    each step by telephone, and takes the statements to the Board.
  pl: >-
    Trwa sesja RIF. Pozostałe strony składają oświadczenia w ciągu {statementTime}{amended}, a po tym terminie
    zmienia się to, co wolno Zarządowi.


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
