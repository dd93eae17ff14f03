import { reason } from './refusal.ts'

export const surveillanceReasons = {
  'publication-authority': reason(
    'not-authorised',
    'PUB-3',
    'Publication is delayed and resumed only by {who}.',
    'Publikację opóźnia i wznawia tylko {who}.',
  ),
  'publication-end-passed': reason(
    'invalid',
    'PUB-3',
    'The delay must end after now, {now}.',
    'Opóźnienie musi kończyć się później niż teraz, {now}.',
  ),
  'publication-not-delayed': reason(
    'wrong-state',
    'PUB-3',
    'Publication on the {market} is not delayed.',
    'Publikacja danych rynku {market} nie jest wstrzymana.',
  ),
  'publication-delayed': reason(
    'suspended',
    'PUB-3',
    'The Board has delayed publication on the {market}. Publish once that has ended.',
    'Zarząd wstrzymał publikację danych rynku {market}. Opublikuj wyniki po jej wznowieniu.',
  ),
}
