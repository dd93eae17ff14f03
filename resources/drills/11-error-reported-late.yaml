title:
  en: An error trade, reported late
  pl: 'Błędna transakcja: spóźniony wniosek'
summary:
  en: The request comes when its time is up.
  pl: Wniosek przychodzi, gdy jego termin już minął.
briefing:
  en: >-
    The RIF is trading. A request to cancel must be received within {requestTime} of the trade{amended}, however
    plain the mistake.


    A late request still has a consequence for the settlement price, so it cannot go in the bin.
  pl: >-
    Trwa sesja RIF. Wniosek o anulowanie musi wpłynąć w ciągu {requestTime} od transakcji{amended}, choćby
    pomyłka była oczywista.


    Spóźniony wniosek i tak ma skutek dla kursu rozliczeniowego, więc nie może trafić do kosza.
level: 2
rules: [ERR-2, ERR-3, CLR-3]
date: 2017-06-19
start: 10:10
end: 10:55
mood: [calm, busy]
incidents:
  - kind: error-trade
    at: 10:11..10:14
    request: late
