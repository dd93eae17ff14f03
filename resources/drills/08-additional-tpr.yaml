title:
  en: A shortfall and an additional TPR
  pl: Niedobór i dodatkowa TPR
summary:
  en: A member lacks rights on a day without trading.
  pl: Członkowi giełdy brakuje praw w dniu bez obrotu.
briefing:
  en: >-
    It is Friday, and the RPM does not trade. The clearing house is settling yesterday’s session.


    A member that is short of rights can still buy them today, in an additional TPR. That takes its request,
    the clearing house’s agreement and the Board’s approval, in that order. See the matter through before
    noon.
  pl: >-
    Jest piątek i na RPM nie ma obrotu. Izba rozlicza wczorajszą sesję.


    Członek giełdy, któremu brakuje praw, może je jeszcze dziś kupić w dodatkowej TPR. Potrzeba do tego jego
    wniosku, zgody Izby i zezwolenia Zarządu, w tej kolejności. Doprowadź sprawę do końca przed południem.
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
