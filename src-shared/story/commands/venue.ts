import type { venueCommands } from '../../commands/venue.ts'
import { m } from '../../text/message.ts'
import type { Phrases } from '../teller.ts'

export const venuePhrases: Phrases<typeof venueCommands> = {
  'venue.open': m('Opening the venue', 'Otwarcie giełdy'),
  'venue.describe': m('Changing the venue’s details', 'Zmiana danych giełdy'),
  wait: m('Time passing', 'Upływ czasu'),
  batch: m('Several commands at once', 'Kilka poleceń naraz'),
  'member.add': m('Adding a member', 'Dodanie członka'),
  'member.update': m('Changing a member’s details', 'Zmiana danych członka'),
  'member.accounts': m('Registering accounts', 'Zgłoszenie kont'),
  'instrument.list': m('Listing an instrument', 'Wprowadzenie instrumentu do obrotu'),
  'calendar.set': m('Changing a day in the calendar', 'Zmiana dnia w kalendarzu'),
  'calendar.publish': m('Publishing the calendar', 'Publikacja kalendarza'),
  'clearing.limit': m('A new transaction limit', 'Nowy limit transakcyjny'),
  'clearing.holding': m('A new holding', 'Nowy stan posiadania'),
  'clearing.confirm': m('Confirming limits and holdings', 'Potwierdzenie limitów i stanów posiadania'),
  'clearing.handover': m('Handing trades over to clearing', 'Przekazanie transakcji do rozliczenia'),
  'results.post': m('Writing the public page', 'Zapis strony publicznej'),
  'results.publish': m('Publishing results', 'Publikacja wyników'),
  'day.open': m('Opening the day', 'Otwarcie dnia'),
  'day.close': m('Closing the day', 'Zamknięcie dnia'),
  'scan.attach': m('Attaching a scan', 'Dołączenie skanu'),
}
