title:
  en: An error trade, with consent
  pl: 'Błędna transakcja: jest zgoda'
summary:
  en: A broker mistypes a price, and the other parties are willing.
  pl: Makler myli się w cenie, a pozostałe strony są zgodne.
briefing:
  en: >-
    The RIF is trading. A member that has mistyped an order has {requestTime}{amended} to ask for its trades to
    be cancelled.


    The chair checks and records the request, notifies the other parties without naming the applicant, confirms
    each step by telephone, and takes the statements to the Board.
  pl: >-
    Trwa sesja RIF. Członek giełdy, który pomylił się w zleceniu, może złożyć wniosek o anulowanie transakcji w
    ciągu {requestTime}{amended}.


    Przewodniczący sprawdza i zapisuje wniosek, powiadamia pozostałe strony, nie ujawniając wnioskodawcy,
    potwierdza każdy krok telefonicznie i przedstawia oświadczenia Zarządowi.
level: 2
rules: [ERR-1, ERR-3, ERR-4, ERR-5, ERR-7]
date: 2017-06-23
start: 09:40
end: 10:50
mood: [calm, busy]
incidents:
  - kind: error-trade
    at: 09:41..09:44
    parties: consent
