title:
  en: The clearing house demands a halt
  pl: Izba żąda zawieszenia obrotu
summary:
  en: You must suspend a market, but the decision is not yours.
  pl: Trzeba zawiesić obrót, ale decyzja nie należy do Ciebie.
briefing:
  en: >-
    Trading is under way. The clearing house guarantees every trade, so the exchange must stop when it says that
    it cannot.


    Use the telephone to reach whoever may decide. Such a suspension never lapses, and lifting it takes two
    steps, in the right order. If its end comes first, the Board must extend it.
  pl: >-
    Trwa obrót. Izba gwarantuje każdą transakcję, więc giełda musi stanąć, gdy Izba oświadcza, że nie może tego
    robić.


    Zadzwoń do tego, kto może podjąć decyzję. Takie zawieszenie samo nie wygasa, a jego uchylenie wymaga dwóch
    kroków we właściwej kolejności. Jeśli wcześniej minie jego termin, Zarząd musi je przedłużyć.
level: 2
rules: [HALT-1, HALT-2, HALT-4, HALT-8]
date: 2017-06-20
start: 11:20
end: 12:35
mood: [calm, busy]
incidents:
  - kind: clearing-demand
    at: 11:21..11:25
    market: [RPM, RIF]
    minutes: 28..42
