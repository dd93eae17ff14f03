title:
  en: Back and forth
  pl: Tam i z powrotem
summary:
  en: Two members make turnover out of nothing.
  pl: Dwaj członkowie robią obrót z niczego.
briefing:
  en: >-
    The RIF is trading quietly. An alert is only a suspicion: look at its evidence, hear the member, and record
    what you found.
  pl: >-
    Na RIF trwają spokojne notowania. Alert to tylko podejrzenie: obejrzyj dowody, wysłuchaj członka i zapisz
    swoje ustalenia.
level: 1
rules: [HALT-9]
date: 2017-06-21
start: 09:30
end: 10:10
mood: calm
incidents:
  - kind: abuse
    at: 09:32..09:37
    pattern: back-and-forth
