import { Mail, Phone, Printer, type LucideIcon } from 'lucide-react'
import { routeTo } from '#renderer/kit/index.ts'
import type { Via } from '#shared/rehearsal/world.ts'
import { m } from '#shared/text/message.ts'

export const WORDS = {
  title: m('Rehearsal', 'Próby'),
  drills: m('Drills', 'Ćwiczenia'),
  progress: m('Progress', 'Postępy'),
  courses: m('Courses', 'Programy szkoleń'),
  records: m('Records', 'Zapisy'),
  inbox: m('Inbox', 'Skrzynka'),
  briefing: m('Briefing', 'Odprawa'),
  newRehearsal: m('New rehearsal…', 'Nowa próba…'),
  inject: m('Inject an incident…', 'Wywołaj zdarzenie…'),
  seedHint: m(
    'The same seed gives the same day. Leave it empty for a new one.',
    'To samo ziarno daje ten sam dzień. Zostaw puste, aby wylosować nowy.',
  ),
  noWorld: m('This venue has no simulated world', 'W tej giełdzie nie ma symulowanego otoczenia'),
  noWorldHint: m('Start a drill or a new rehearsal.', 'Rozpocznij ćwiczenie albo nową próbę.'),
}

export const LEVEL_NAMES = [m('First steps', 'Pierwsze kroki'), m('Cases', 'Sprawy'), m('Under pressure', 'Pod presją')]

export const VIA_ICONS: Record<Via, LucideIcon> = { telephone: Phone, fax: Printer, email: Mail }

export const ROUTES = {
  drills: routeTo('rehearsal'),
  courses: routeTo('rehearsal', { tab: 'courses' }),
  records: routeTo('rehearsal', { tab: 'records' }),
  briefing: routeTo(['rehearsal', 'briefing']),
  debrief: routeTo(['rehearsal', 'debrief']),
  inbox: (...letter: string[]): string => routeTo(['rehearsal', 'inbox', ...letter]),
}
