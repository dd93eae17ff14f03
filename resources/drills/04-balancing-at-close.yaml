title:
  en: Balancing at the close
  pl: Równoważenie na zamknięciu
summary:
  en: A contract jumps past its band in the last minutes of the session.
  pl: W ostatnich minutach sesji kurs kontraktu wychodzi poza widełki.
briefing:
  en: >-
    It is Friday, and the RIF closes at 14:00. A contract that is in balancing then does not close until you
    end the balancing.


    The results and the hand-over both wait for that, and a fresh trade must be 15 minutes old before it goes
    to the clearing house.
  pl: >-
    Jest piątek, RIF zamyka się o 14:00. Jeśli kontrakt jest wtedy w równoważeniu, jego sesja trwa, dopóki
    nie zakończysz tej fazy.


    Czekają na to i wyniki, i przekazanie do rozliczenia, a od ostatniej transakcji musi minąć 15 minut, zanim
    trafi ona do Izby.
level: 1
rules: [BAL-3, BAL-6, CLR-1, PUB-2]
date: 2017-06-23
start: 13:55
end: 16:15
mood: busy
incidents:
  - kind: balancing
    at: 13:57..13:59
