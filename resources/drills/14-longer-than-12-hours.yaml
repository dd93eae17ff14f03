title:
  en: Longer than 12 hours
  pl: Dłużej niż 12 godzin
summary:
  en: A repair runs into the next day, and your own powers do not.
  pl: Naprawa przeciąga się na następny dzień, a Twoje uprawnienia nie.
briefing:
  en: >-
    It is Tuesday noon, with both markets trading. This drill runs until Wednesday morning; “Next event” takes
    you through the night.


    A chair’s suspension of the RPM lasts 12 hours at most. Whatever happens, the day must still be closed:
    results published, and both markets handed over.
  pl: >-
    Wtorkowe południe, działają oba rynki. To ćwiczenie trwa do środy rano; przez noc przeprowadzi Cię
    „Następne zdarzenie”.


    Zawieszenie RPM przez przewodniczącego trwa najwyżej 12 godzin. Cokolwiek się stanie, dzień trzeba
    zamknąć: opublikować wyniki i przekazać oba rynki do rozliczenia.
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
