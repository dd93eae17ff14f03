title:
  en: The Board shortens the session
  pl: Zarząd skraca sesję
summary:
  en: A resolution comes by fax, and everybody must hear of it.
  pl: Faksem przychodzi uchwała i wszyscy muszą się o niej dowiedzieć.
briefing:
  en: >-
    It is Thursday, and the RPM is in continuous trading. The registry of certificates has announced work on
    its systems for the afternoon.


    You do not decide anything today: you record what the Board decides, exactly, and deliver the notices that
    follow.
  pl: >-
    Jest czwartek, na RPM trwają notowania ciągłe. Rejestr świadectw zapowiedział na popołudnie prace w swoich
    systemach.


    Dziś o niczym nie decydujesz: dokładnie zapisujesz decyzję Zarządu i doręczasz powiadomienia, które z niej
    wynikają.
level: 1
rules: [HALT-6, HALT-8]
date: 2017-06-22
start: 11:40
end: 12:15
mood: [calm, busy]
incidents:
  - kind: message
    at: 11:41..11:45
    from: board
    via: fax
    subject:
      en: 'Resolution: an earlier close of the RPM'
      pl: 'Uchwała: wcześniejsze zamknięcie RPM'
    text:
      en: Because of work on the registry, today’s session of the whole RPM closes at 12:45.
      pl: Z powodu prac w rejestrze dzisiejsza sesja na całym RPM kończy się o 12:45.
    expect:
      title:
        en: Move the close of the RPM to 12:45
        pl: Przesuń zamknięcie RPM na 12:45
      advice:
        en: On the Suspensions screen, record the Board’s decision to move the session, and change only its close.
        pl: Na ekranie Zawieszenia zapisz decyzję Zarządu o przesunięciu sesji i zmień tylko jej zamknięcie.
      rule: HALT-6
      minutes: 10
      command:
        { cmd: session.reschedule, by: board, market: RPM, date: 2017-06-22, end: '12:45', reason: Prace w rejestrze }
