import { Problem } from '#shared/problem.ts'
import { m, type Message, type Sentence } from '#shared/text/message.ts'
import { sentence, type Values } from '#shared/text/translate.ts'

export const FAULTS = {
  tooLarge: m('a drill’s file may hold 200 kB at most.', 'plik ćwiczenia może mieć najwyżej 200 kB.'),
  syntax: m(
    'this is not valid YAML ({code}). Check the indentation, and put a text that holds a colon in quotes.',
    'to nie jest poprawny YAML ({code}). Sprawdź wcięcia, a tekst z dwukropkiem ujmij w cudzysłów.',
  ),
  twice: m('a field is given twice.', 'to samo pole występuje dwa razy.'),
  tab: m('indent with spaces, not with tabs.', 'wcięcia rób spacjami, nie tabulatorami.'),
  alias: m(
    'a text that begins with * must stand in quotes; YAML’s aliases are not used.',
    'tekst zaczynający się od * ujmij w cudzysłów; aliasy YAML nie są obsługiwane.',
  ),
  missing: m('“{field}” is missing.', 'brakuje pola „{field}”.'),
  unknown: m('there is no field “{field}” here.', 'w tym miejscu nie ma pola „{field}”.'),
  word: m('“{field}” takes one of: {words}.', 'pole „{field}” przyjmuje jedną z wartości: {words}.'),
  least: m('“{field}” must be at least {bound}.', 'pole „{field}” musi wynosić co najmniej {bound}.'),
  most: m('“{field}” may be {bound} at most.', 'pole „{field}” może wynosić najwyżej {bound}.'),
  tooMany: m('“{field}” may have {bound} entries at most.', 'największa liczba pozycji w polu „{field}” to {bound}.'),
  number: m('“{field}” takes a whole number.', 'pole „{field}” przyjmuje liczbę całkowitą.'),
  boolean: m('“{field}” takes true or false.', 'pole „{field}” przyjmuje true albo false.'),
  array: m('“{field}” takes a list.', 'pole „{field}” przyjmuje listę.'),
  object: m(
    'fields are expected here, one “name: value” to a line.',
    'tu powinny być pola, po jednym „nazwa: wartość” w wierszu.',
  ),
  words: m(
    '“{field}” takes a text, or one under “en” and one under “pl”.',
    'pole „{field}” przyjmuje tekst albo dwa teksty, w polach „en” i „pl”.',
  ),
  rule: m(
    '“{field}” takes the id of a rule, such as HALT-1.',
    'pole „{field}” przyjmuje oznaczenie reguły, np. HALT-1.',
  ),
  date: m('“{field}” takes a date such as 2017-06-20.', 'pole „{field}” przyjmuje datę w postaci 2017-06-20.'),
  time: m(
    '“{field}” takes a time such as 10:55, or on a later day 2017-06-21 09:30.',
    'pole „{field}” przyjmuje godzinę, np. 10:55, a dla późniejszego dnia 2017-06-21 09:30.',
  ),
  choices: m(
    '“{field}” must offer from 1 to 600 choices; write a range with its lower end first.',
    'pole „{field}” musi dawać od 1 do 600 możliwości; zakres zaczynaj od mniejszej wartości.',
  ),
  length: m(
    'the drill must end after it starts, and within three days.',
    'ćwiczenie musi się kończyć po swoim początku, najpóźniej po trzech dobach.',
  ),
  outside: m(
    'an incident must come after the drill’s start and before its end.',
    'zdarzenie musi nastąpić po początku ćwiczenia i przed jego końcem.',
  ),
  cause: m('{cause}', '{cause}'),
  unfit: m('this incident cannot happen at {at}. {cause}', 'to zdarzenie nie może nastąpić w chwili {at}. {cause}'),
  sender: m(
    '“{field}” takes board, officer, clearing, it, day-ahead, knf or a member’s code.',
    'pole „{field}” przyjmuje board, officer, clearing, it, day-ahead, knf albo kod członka.',
  ),
  member: m('{venue} has no member “{name}”.', '{venue} nie ma członka „{name}”.'),
  instrument: m('{venue} has no instrument “{name}”.', '{venue} nie ma instrumentu „{name}”.'),
  never: m('this incident never happens. {cause}', 'do tego zdarzenia nigdy nie dochodzi. {cause}'),
  unwinnable: m(
    'even a good chair fails this drill, at “{duty}”. End the drill later, or move its incidents apart.',
    'tego ćwiczenia nie zalicza nawet dobry przewodniczący: „{duty}”. Zakończ je później albo rozsuń zdarzenia.',
  ),
} satisfies Record<string, Message>

const AT_LINE = m('{file}, line {line}: {fault}', '{file}, wiersz {line}: {fault}')

export class DrillProblem extends Problem {
  readonly line: number

  constructor(file: string, line: number, fault: Message, values?: Values) {
    const said: Sentence = sentence(fault, values)
    super(AT_LINE, { file, line: String(line), fault: said })
    this.line = line
  }
}
