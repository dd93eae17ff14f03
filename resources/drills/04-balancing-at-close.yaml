title:
  en: Balancing at the close
  pl: Równoważenie na zamknięciu
summary:
  en: A contract jumps past its band in the last minutes of the session.
  pl: W ostatnich minutach sesji kurs kontraktu wychodzi poza widełki.
briefing:
  en: >-
    The RIF closes at {rifClose}{amended}. A contract that is in balancing then does not close until you end the
    balancing.


    The results and the hand-over both wait for that, and a fresh trade must be {requestTime} old{amended}
    before it goes to the clearing house.
  pl: >-
    RIF zamyka się o {rifClose}{amended}. Jeśli kontrakt jest wtedy w równoważeniu, jego sesja trwa, dopóki nie
    zakończysz tej fazy.


    Czekają na to i wyniki, i przekazanie do rozliczenia, a świeża transakcja może trafić do Izby dopiero po
    upływie {requestTime}{amended}.
level: 1
rules: [BAL-3, BAL-6, CLR-1, PUB-2]
date: 2017-06-23
start: 13:55
end: 16:15
mood: busy
incidents:
  - kind: balancing
    at: 13:57..13:59
