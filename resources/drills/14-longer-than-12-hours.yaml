title:
  en: Longer than your powers
  pl: Dłużej, niż Ci wolno
summary:
  en: A repair runs into the next day, and your own powers do not.
  pl: Naprawa przeciąga się na następny dzień, a Twoje uprawnienia nie.
briefing:
  en: >-
    The RPM is trading. This drill runs past midnight; “Next event” takes you through the night.


    A chair’s suspension of the RPM lasts {longestSuspension} at most{amended}. Whatever happens, the day must
    still be closed: results published, and both markets handed over.
  pl: >-
    Trwa obrót na RPM. To ćwiczenie nie kończy się dziś; przez noc przeprowadzi Cię „Następne zdarzenie”.


    Zawieszenie RPM przez przewodniczącego nie może przekroczyć {longestSuspension}{amended}. Cokolwiek się
    stanie, dzień trzeba zamknąć: opublikować wyniki i przekazać oba rynki do rozliczenia.
level: 3
rules: [HALT-2, HALT-3, HALT-4, CLR-1]
date: 2017-06-20
start: 12:00
end: 2017-06-21 09:50
mood: calm
incidents:
  - kind: long-fault
    at: 12:01..12:05
    hours: 21
