title:
  en: The index is not published
  pl: Brak publikacji indeksu
summary:
  en: TGe24 has not come, and futures on it go on trading.
  pl: Nie ma TGe24, a obrót kontraktami na ten indeks trwa.
briefing:
  en: >-
    The RIF is trading. Its contracts are settled against TGe24, which the day-ahead market publishes each day.


    This is the one ground on which the chair may suspend the RIF alone. Be careful whose word you take that the
    trouble is over.
  pl: >-
    Trwa sesja RIF. Jego kontrakty rozlicza się według TGe24, który codziennie ogłasza Rynek Dnia Następnego.


    To jedyna podstawa, na której przewodniczący może sam zawiesić obrót na RIF. Nie każdemu wierz na słowo, że
    problem minął.
level: 1
rules: [HALT-1, HALT-4, HALT-8]
date: 2017-06-23
start: 10:28
end: 11:40
mood: [calm, busy]
incidents:
  - kind: index-missing
    at: 10:29..10:33
    minutes: 25..45
