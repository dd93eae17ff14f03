title:
  en: An outage and a pile of faxes
  pl: Awaria i sterta faksów
summary:
  en: 'OTC deals come on paper: one pair disagrees, and one form is late.'
  pl: 'Transakcje przychodzą na papierze: jedna para się nie zgadza, jeden formularz jest spóźniony.'
briefing:
  en: >-
    Entry of OTC deals closes at {otcTo}{amended}. If the system fails, a TPNR can be made by fax: the seller
    notifies it, and the buyer confirms.


    Type in what the papers say, not what their senders meant, with the time at which each came. Run the
    acceptance only when the tray is empty.
  pl: >-
    Wprowadzanie transakcji pozasesyjnych kończy się o {otcTo}{amended}. Gdy system zawiedzie, TPNR można
    zawrzeć faksem: sprzedający ją zgłasza, a kupujący potwierdza.


    Wpisuj to, co jest na papierze, a nie to, co nadawca miał na myśli, z godziną wpływu każdego formularza.
    Akceptację uruchom dopiero wtedy, gdy w faksie nie czeka już żaden formularz.
level: 3
rules: [FAX-1, FAX-2, FAX-3, OTC-5]
date: 2017-06-21
start: 12:52
end: 14:10
mood: calm
incidents:
  - kind: outage
    at: 12:53..12:58
    minutes: 42..48
    deals: 3..4
