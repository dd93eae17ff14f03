import { reason } from './refusal.ts'

export const decisionReasons = {
  'decider-not-listed': reason(
    'not-allowed',
    'LIVE-6',
    '{name} is not listed on {date} among those who decide as {by}. Choose a listed person, or have an administrator add this one under Venue, Who may decide.',
    '{name} nie figuruje w dniu {date} na liście osób uprawnionych ({by}). Wybierz osobę z listy albo poproś administratora o jej dopisanie: Giełda, Uprawnieni do decyzji.',
  ),
  'mandate-ends-first': reason(
    'invalid',
    null,
    'The period would end on {lastDay}, before it begins on {from}.',
    'Okres kończyłby się {lastDay}, a więc przed swoim początkiem {from}.',
  ),
  'mandate-overlaps': reason(
    'duplicate-id',
    null,
    '{name} is already listed for some of these days, from {from}. Change that period instead.',
    '{name} figuruje już na liście w części tych dni, od {from}. Zmień tamten okres.',
  ),
  'request-closed': reason(
    'not-needed',
    null,
    'Request {number} no longer waits for a decision.',
    'Wniosek nr {number} nie czeka już na decyzję.',
  ),
  'request-of-another': reason(
    'not-allowed',
    'LIVE-6',
    'Request {number} can be answered only by {who}.',
    'Wniosek nr {number} może rozstrzygnąć tylko {who}.',
  ),
  'answers-no-decision': reason(
    'invalid',
    null,
    'This command is no decision, so it cannot answer a request.',
    'To polecenie nie jest decyzją, więc nie może być odpowiedzią na wniosek.',
  ),
  'countersigning-not-needed': reason(
    'not-needed',
    null,
    'Decision {number} needs no countersignature.',
    'Decyzja nr {number} nie wymaga kontrasygnaty.',
  ),
  'countersigner-unknown': reason(
    'invalid',
    'LIVE-6',
    'A countersignature needs a person: in a live venue the one who is signed in, and in a rehearsal a name.',
    'Kontrasygnatę składa konkretna osoba: na giełdzie rzeczywistej zalogowana, a w próbie podana z nazwiska.',
  ),
  'countersigning-own': reason(
    'not-allowed',
    'LIVE-6',
    '{name} took or entered this decision. Somebody else must countersign it.',
    '{name} to osoba, która podjęła lub wpisała tę decyzję. Kontrasygnatę musi złożyć ktoś inny.',
  ),
}
