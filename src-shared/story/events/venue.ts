import type { VenueLifeEvent } from '../../events/venue.ts'
import { accountsIn } from '../../records/accounts.ts'
import { tellAccount } from '../../text/accounts.ts'
import { m, type Message, type Sentence } from '../../text/message.ts'
import { sentence } from '../../text/translate.ts'
import { ifGiven, joined } from '../phrases.ts'
import { tellFigureChanges, tellPublication } from '../results.ts'
import { tellKind } from '../session-day.ts'
import { teller, type Tellers } from '../teller.ts'

const DETAILS: Readonly<Record<string, Message>> = {
  name: m('name “{value}”', 'nazwa „{value}”'),
  address: m('address “{value}”', 'adres „{value}”'),
  phone: m('telephone “{value}”', 'telefon „{value}”'),
  fax: m('fax “{value}”', 'faks „{value}”'),
  email: m('e-mail “{value}”', 'e-mail „{value}”'),
  rspCode: m('RŚP code “{value}”', 'kod RŚP „{value}”'),
  otcCode: m('OTC code “{value}”', 'kod OTC „{value}”'),
  lei: m('LEI “{value}”', 'LEI „{value}”'),
  acerCode: m('ACER code “{value}”', 'kod ACER „{value}”'),
  knfEmail: m('KNF’s e-mail “{value}”', 'e-mail KNF „{value}”'),
  clearingEmail: m('the clearing house’s e-mail “{value}”', 'e-mail Izby Rozliczeniowej „{value}”'),
}
const AFTER_COLON = m(': {value}', ': {value}')
const LAST_DAY = m(' Its last day is {value}.', ' Ostatni dzień notowań: {value}.')
const FIRST_REFERENCE = m(' Its first reference price is {value}.', ' Pierwszy kurs odniesienia: {value}.')

function tellChanges(changes: Partial<Record<string, string>>): Sentence | '' {
  const told = Object.entries(DETAILS).flatMap(([field, message]) => {
    const value = changes[field]
    return value === undefined ? [] : [sentence(message, { value })]
  })
  return ifGiven(AFTER_COLON, told.length > 0 && joined(told))
}

export const venueTellers: Tellers<VenueLifeEvent> = {
  // The seed stays untold: it would let a reader foresee the draws (AUC-5).
  'venue.opened': teller(
    '{mode, select, live {The live venue} other {The rehearsal}}{named} opens.',
    'Rusza {mode, select, live {giełda rzeczywista} other {próba}}{named}.',
    ({ name }) => ({ named: ifGiven(m(' “{value}”', ' „{value}”'), name) }),
  ),
  'venue.described': teller('The venue’s details are saved{changes}.', 'Zapisano dane giełdy{changes}.', (event) => ({
    changes: tellChanges(event.changes),
  })),
  'day.began': teller(
    'A new day, {date}. RPM: {rpm}; RIF: {rif}.',
    'Nowy dzień, {date}. RPM: {rpm}; RIF: {rif}.',
    ({ date, kinds, cancelled = [] }) => ({
      date: { date },
      rpm: tellKind(kinds.RPM, cancelled.includes('RPM')),
      rif: tellKind(kinds.RIF, cancelled.includes('RIF')),
    }),
  ),
  'day.opened': teller('The chair opens the day of {date}.', 'Przewodniczący otwiera dzień {date}.', ({ date }) => ({
    date: { date },
  })),
  'day.closed': teller('The chair closes the day of {date}.', 'Przewodniczący zamyka dzień {date}.', ({ date }) => ({
    date: { date },
  })),
  'member.added': teller(
    '{isApplicant, select, true {{who} is entered as an applicant} other {{who} becomes a member, admitted to: {markets}}}.',
    '{isApplicant, select, true {{who} trafia do ewidencji jako wnioskodawca} other {{who} zostaje członkiem giełdy, z dopuszczeniem do: {markets}}}.',
    ({ member }) => ({
      who: member.name && member.name !== member.id ? `${member.name} (${member.id})` : member.id,
      isApplicant: String(member.markets.length === 0),
      markets: member.markets.join(', '),
    }),
  ),
  'member.updated': teller(
    'The details of {member} are saved{changes}.',
    'Zapisano dane członka {member}{changes}.',
    (event) => ({
      changes: tellChanges(event.changes),
    }),
  ),
  'member.accounts-set': teller(
    '{count, plural, =0 {{member} no longer has registered accounts} other {{member} registers its accounts: {accounts}}}.',
    '{count, plural, =0 {{member} nie ma już zgłoszonych kont} other {{member} zgłasza konta: {accounts}}}.',
    (event) => ({ count: event.accounts.length, accounts: joined(accountsIn(event).map(tellAccount)) }),
  ),
  'instrument.listed': teller(
    '{code} is listed on the {market}.{lastDay}{reference}',
    '{code} wchodzi do obrotu na {market}.{lastDay}{reference}',
    ({ listing: { code, market, lastDay, contract } }) => ({
      code,
      market,
      lastDay: ifGiven(LAST_DAY, lastDay && { date: lastDay }),
      reference: ifGiven(FIRST_REFERENCE, contract && { money: contract.firstReferencePrice }),
    }),
  ),
  'calendar.changed': teller(
    'In the {market} calendar, {date} is now: {day}.',
    'W kalendarzu {market} {date} to teraz {day}.',
    ({ date, day }) => ({ date: { date }, day: { term: `day.${day}` } }),
  ),
  'calendar.published': teller(
    'The calendar for {year} is published.',
    'Kalendarz na rok {year} zostaje opublikowany.',
  ),
  'limit.set': teller(
    'The transaction limit of {member} is now {amount} PLN.',
    'Limit transakcyjny członka {member} wynosi teraz {amount} zł.',
    ({ amount }) => ({ amount: { money: amount } }),
  ),
  'holding.set': teller(
    'The holding of {member} in {instrument} is now {quantity}.',
    'Stan posiadania członka {member} w {instrument} to teraz {quantity}.',
    ({ quantity, instrument }, unitOf) => ({ quantity: { quantity, unit: unitOf(instrument) } }),
  ),
  'figures.confirmed': teller(
    'The clearing house confirms that {only, select, limits {limits} holdings {holdings} other {limits and holdings}} are unchanged.',
    'Izba Rozliczeniowa potwierdza, że {only, select, limits {limity} holdings {stany posiadania} other {limity i stany posiadania}} się nie zmieniły.',
    ({ only = 'both' }) => ({ only }),
  ),
  'trades.handed-over': teller(
    'The {market} trades of {date} are handed over to clearing{atDayEnd, select, true { as the day ends} other {}}.',
    'Transakcje {market} z {date} trafiają do rozliczenia{atDayEnd, select, true { z końcem dnia} other {}}.',
    ({ date }) => ({ date: { date } }),
  ),
  'results.published': teller(
    '{corrects, select, true {Correction published} other {Published}}: {publication} of {date}.{changes}',
    '{corrects, select, true {Opublikowano korektę} other {Opublikowano}}: {publication} z {date}.{changes}',
    (event) => ({
      date: { date: event.date },
      publication: tellPublication(event),
      corrects: String(Boolean(event.changes)),
      changes: ifGiven(m(' {value}.', ' {value}.'), event.changes && tellFigureChanges(event.changes)),
    }),
  ),
  'results.posted': teller(
    'The public page now has the {publication} of {date}.',
    'Na stronie publicznej są już {publication} z {date}.',
    (event) => ({ date: { date: event.date }, publication: tellPublication(event) }),
  ),
  'scan.attached': teller(
    'The scan “{name}” ({pages, plural, one {# page} other {# pages}}) is filed under {thing} {id}.',
    'Skan „{name}” ({pages, plural, one {# strona} few {# strony} many {# stron} other {# strony}}) trafia do akt: {thing} {id}.',
    ({ scan: { name, pages, thing, id } }) => ({ name, pages, id, thing: { term: `thing.${thing}` } }),
  ),
}
