title:
  en: One whole bad day
  pl: Cały zły dzień
summary:
  en: From the opening to the hand-over, with trouble on both markets at once.
  pl: Od otwarcia do rozliczenia, z kłopotami na obu rynkach naraz.
briefing:
  en: >-
    It is an OTC day on the RPM, and there is a session on the RIF. You have the desk from the morning until
    both markets are handed over.


    Things will overlap. Do first what is due first, and leave no matter open at the end.
  pl: >-
    Na RPM jest dzień transakcji pozasesyjnych, na RIF sesja. Prowadzisz giełdę od rana aż do przekazania obu
    rynków do rozliczenia.


    Sprawy będą się nakładać. Najpierw rób to, co ma najbliższy termin, i nie zostaw żadnej otwartej.
level: 3
rules: [HALT-1, BAL-3, ERR-7, FAX-3, OTC-7, CLR-1]
date: 2017-06-21
start: 08:30
end: 16:15
mood: calm
incidents:
  - kind: balancing
    at: 08:33..08:45
  - kind: clearing-demand
    at: 09:10..09:25
    market: RIF
    minutes: 25..35
  - kind: below-minimum
    at: 10:20..10:40
    board: [grants, mistaken, refuses]
  - kind: error-trade
    at: 10:35..10:50
    parties: [consent, refuse, silent]
    request: [complete, unsigned]
  - kind: index-missing
    at: 12:15..12:25
    minutes: 25..40
  - kind: outage
    at: 12:45..12:58
    minutes: 42..50
    deals: 2..3
  - kind: balancing
    at: 13:54..13:59
