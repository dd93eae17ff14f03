import type { MembershipEvent } from '../../events/membership.ts'
import { ifGiven, REASON } from '../phrases.ts'
import { teller, type Tellers } from '../teller.ts'

export const membershipTellers: Tellers<MembershipEvent> = {
  'membership.applied': teller(
    '{member} applies for membership of the RIF.',
    '{member} składa wniosek o członkostwo na RIF.',
  ),
  'admission.applied': teller(
    '{member} applies for {changesScope, select, true {a change of its scope on} other {admission to}} the RIF, {scope, select, own {on its own account} clients {for clients only} other {on its own account and for clients}}, and proposes {firstSession} as its first session.',
    '{member} składa wniosek o {changesScope, select, true {zmianę zakresu działalności} other {dopuszczenie do działania}} na RIF, {scope, select, own {na rachunek własny} clients {tylko na rachunek klientów} other {na rachunek własny i klientów}}; proponowana pierwsza sesja: {firstSession}.',
    ({ terms: { firstSession, ownAccount, clientAccount } }) => ({
      firstSession: { date: firstSession },
      scope: !clientAccount ? 'own' : ownAccount ? 'both' : 'clients',
    }),
  ),
  'application.corrected': teller(
    'The application of {member} for {application, select, membership {membership} other {admission}} is corrected: it was received {receivedAt}.',
    'Poprawiono wniosek {member} o {application, select, membership {członkostwo} other {dopuszczenie}}: wpłynął {receivedAt}.',
    ({ receivedAt }) => ({ receivedAt: { dateTime: receivedAt } }),
  ),
  'application.checked': teller(
    'The checklist of {member} for {application, select, membership {membership} other {admission}} has {count, plural, one {# item} other {# items}} ticked.',
    'Na liście kontrolnej {member} ({application, select, membership {członkostwo} other {dopuszczenie}}) zaznaczono {count, plural, one {# pozycję} few {# pozycje} many {# pozycji} other {# pozycji}}.',
    ({ items }) => ({ count: items.length }),
  ),
  'application.decided': teller(
    'The application of {member} for {application, select, membership {membership} other {admission}} is {approve, select, true {approved} other {refused}}.{why}',
    'Wniosek {member} o {application, select, membership {członkostwo} other {dopuszczenie}} zostaje {approve, select, true {przyjęty} other {odrzucony}}.{why}',
    ({ reason }) => ({ why: ifGiven(REASON, reason) }),
  ),
  'member.admitted': teller(
    '{member} is admitted to the {market}.',
    '{member} otrzymuje dopuszczenie do działania na rynku {market}.',
  ),
  'member.classified': teller(
    '{member} is recorded as: {firm}.',
    'Kategoria podmiotu {member} to teraz: {firm}.',
    ({ firm }) => ({ firm: { term: `firm.${firm}` } }),
  ),
  'member.described': teller(
    'The particulars of {member} for annex 1 are recorded.',
    'Dane {member} do załącznika nr 1 zostają zapisane.',
  ),
  'broker.added': teller('{name} becomes a broker of {member}.', '{name} zostaje maklerem {member}.', ({ broker }) => ({
    name: broker.name,
  })),
  'broker.updated': teller(
    'The details of {name}, a broker of {member}, change.',
    'Zmieniają się dane maklera {member}: {name}.',
    ({ broker }) => ({ name: broker.name }),
  ),
  'broker.removed': teller('{name} no longer represents {member}.', '{name} przestaje reprezentować {member}.'),
  'broker.made-supervisor': teller(
    '{name}, tel. {phone}, becomes {alongside, select, true {a} other {the}} supervising broker of {member}.',
    '{name}, tel. {phone}, zostaje maklerem nadzorującym {member}.',
    ({ alongside = false }) => ({ alongside: String(alongside) }),
  ),
  'broker.relieved': teller(
    '{name} is no longer a supervising broker of {member}.',
    '{name} przestaje być maklerem nadzorującym {member}.',
  ),
}
