title:
  en: A push at the close
  pl: Podbicie na zamknięciu
summary:
  en: Small trades in the last minutes move a settlement price.
  pl: Drobne transakcje z ostatnich minut przesuwają kurs rozliczeniowy.
briefing:
  en: >-
    The RIF closes at {rifClose}{amended}. A contract's settlement price is the mean of its last trades, however
    small they are. You may set another, with a reason, until the hand-over makes it final.
  pl: >-
    RIF zamyka się o {rifClose}{amended}. Kurs rozliczeniowy kontraktu to średnia z ostatnich transakcji, nawet
    najmniejszych. Możesz ustalić inny, z uzasadnieniem, dopóki przekazanie do rozliczenia go nie utrwali.
level: 2
rules: [HALT-9, CLR-3]
date: 2017-06-23
start: 13:52
end: 14:45
mood: calm
incidents:
  - kind: abuse
    at: 13:54..13:55
    pattern: settlement-move
