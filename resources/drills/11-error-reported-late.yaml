title:
  en: An error trade, reported late
  pl: 'Błędna transakcja: spóźniony wniosek'
summary:
  en: The request comes when its quarter of an hour is over.
  pl: Wniosek przychodzi, gdy jego kwadrans już minął.
briefing:
  en: >-
    It is Monday on the RIF. A request to cancel counts by the time at which it is received, however plain the
    mistake.


    A late request still has a consequence for the settlement price, so it cannot go in the bin.
  pl: >-
    Poniedziałek na RIF. O wniosku o anulowanie rozstrzyga godzina wpływu, choćby pomyłka była oczywista.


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
