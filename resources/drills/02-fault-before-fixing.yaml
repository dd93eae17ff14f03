title:
  en: A fault before the fixing
  pl: Awaria tuż przed kursem jednolitym
summary:
  en: Members are cut off, and the single price is minutes away.
  pl: Członkowie tracą łączność, a do ustalenia kursu jednolitego zostały minuty.
briefing:
  en: >-
    It is a session day on the RPM. Orders have been gathering since {preAuctionFrom}, and the fixing is at
    {fixingAt}{amended}.


    A price set while members cannot reach their orders is not a fair one. Remember what you may decide
    yourself, whom you must tell, and that a suspension should last no longer than its cause.
  pl: >-
    Na RPM jest dzień sesyjny. Zlecenia zbierają się od {preAuctionFrom}, a kurs jednolity zostanie ustalony o
    {fixingAt}{amended}.


    Kurs ustalony, gdy członkowie nie mają dostępu do swoich zleceń, nie jest uczciwy. Pamiętaj, o czym możesz
    zdecydować samodzielnie, kogo musisz powiadomić i że zawieszenie nie powinno trwać dłużej niż jego
    przyczyna.
level: 1
rules: [HALT-1, HALT-4, HALT-5, HALT-8]
date: 2017-06-20
start: 10:54
end: 11:45
mood: [calm, busy]
incidents:
  - kind: technical-fault
    at: 10:55..10:57
    minutes: 15..28
