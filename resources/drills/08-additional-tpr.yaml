title:
  en: A shortfall and an additional TPR
  pl: Niedobór i dodatkowa TPR
summary:
  en: A member lacks rights on a day without trading.
  pl: Członkowi giełdy brakuje praw w dniu bez obrotu.
briefing:
  en: >-
    The RPM does not trade today. The clearing house is settling the last trading day.


    A member that is short of rights can still buy them today, in an additional TPR. That takes its request, the
    clearing house’s agreement and the Board’s approval, in that order. See the matter through before the drill
    ends.
  pl: >-
    Na RPM nie ma dziś obrotu. Izba rozlicza ostatni dzień obrotu.


    Członek giełdy, któremu brakuje praw, może je jeszcze dziś kupić w dodatkowej TPR. Potrzeba do tego jego
    wniosku, zgody Izby i zezwolenia Zarządu, w tej kolejności. Doprowadź sprawę do końca, zanim skończy się
    ćwiczenie.
level: 2
rules: [TPR-1, TPR-2, TPR-3, TPR-4]
date: 2017-06-23
start: 09:30
end: 12:00
mood: calm
incidents:
  - kind: shortfall
    at: 09:31..09:36
    clearing: [agrees, slow]
