title:
  en: Bids that vanish
  pl: Znikające oferty
summary:
  en: A member piles up bids, sells, and pulls them.
  pl: Członek piętrzy oferty kupna, sprzedaje i je wycofuje.
briefing:
  en: >-
    The RIF is trading. Orders that are not meant to trade mislead everybody who reads the book. If an alert
    comes, find out what is behind it, and whether it will happen again.
  pl: >-
    Na RIF trwają notowania. Zlecenia, które nie mają być zrealizowane, wprowadzają w błąd każdego, kto czyta
    tabelę zleceń. Jeśli pojawi się alert, ustal, co się za nim kryje i czy to się powtórzy.
level: 2
rules: [HALT-9]
date: 2017-06-21
start: 09:30
end: 10:20
mood: calm
incidents:
  - kind: abuse
    at: 09:32..09:37
    pattern: layering
