/**
 * What F1 opens on each screen. After a slash stands a tab, or the first part of the screen's path, that has a topic of
 * its own. A topic is a page of `docs/manual`, with an English anchor if it is one section.
 */
export const SCREEN_TOPICS: Readonly<Record<string, string>> = {
  today: 'desk',
  markets: 'markets',
  suspensions: 'suspensions',
  'suspensions/notices': 'notices#deliver-a-notice',
  'suspensions/sessions': 'suspensions#record-the-boards-decision-about-a-session',
  'suspensions/incidents': 'decisions#report-an-incident',
  supervision: 'supervision',
  'supervision/makers': 'supervision#keep-market-makers-agreements',
  'supervision/publication': 'supervision#delay-publication',
  'supervision/decisions': 'decisions',
  'supervision/log': 'notices#keep-the-log',
  otc: 'otc',
  fax: 'fax',
  shortfalls: 'shortfalls',
  registry: 'registry',
  contracts: 'contracts',
  'contracts/daily': 'contracts#set-a-daily-settlement-price',
  'contracts/index': 'contracts#record-tge24-and-settle-a-month',
  'error-trades': 'error-trades',
  day: 'day',
  'day/results': 'day#publish-results',
  members: 'members',
  'members/activity': 'members#review-a-member-over-a-period',
  'members/membership': 'applications',
  'members/brokers': 'applications#keep-the-brokers',
  'members/scans': 'scans',
  applications: 'applications',
  calendar: 'calendar',
  papers: 'papers',
  import: 'import',
  scans: 'scans',
  journal: 'journal',
  rehearsal: 'rehearsal',
  'rehearsal/inbox': 'rehearsal#answer-the-inbox',
  'rehearsal/debrief': 'rehearsal#learn-from-the-debrief',
  'rehearsal/courses': 'training#run-a-course',
  'rehearsal/records': 'training#check-a-record',
  replay: 'replay',
  rules: 'rules',
  'rules/explanations': 'desk#look-up-a-rule',
  venue: 'live',
  'venue/people': 'live#let-somebody-in',
  'venue/mandates': 'decisions#list-who-may-decide',
  'venue/terminal': 'live#switch-the-member-terminal-on',
  'venue/recovery': 'downtime',
  backups: 'backups',
}

/** The forms that open over any screen, by the name that `openDialog` is given. */
export const DIALOG_TOPICS: Readonly<Record<string, string>> = {
  suspend: 'suspensions#suspend-trading',
  deliver: 'notices#deliver-a-notice',
  announce: 'notices#make-an-announcement',
  log: 'notices#keep-the-log',
  tray: 'tray#work-through-it',
  'fax-record': 'fax#type-in-a-form',
  request: 'error-trades#record-the-request-and-notify-the-parties',
  publish: 'day#publish-results',
  'hand-over': 'day#hand-trades-over',
  ask: 'decisions#ask-for-a-decision',
  amend: 'rules#record-a-resolution',
  import: 'import',
  'time-travel': 'journal#see-the-desk-as-it-stood',
  inject: 'rehearsal#train-others',
  shift: 'live#hand-over-the-shift',
}

export const SIGN_IN_TOPIC = 'live'

interface Whereabouts {
  screen: string
  part?: string
  tab?: string
  dialog?: string
}

export function topicAt({ screen, part, tab, dialog = '' }: Whereabouts): string {
  const own = [`${screen}/${tab}`, `${screen}/${part}`, screen].find((key) => Object.hasOwn(SCREEN_TOPICS, key))
  return DIALOG_TOPICS[dialog] ?? SCREEN_TOPICS[own ?? 'today'] ?? 'README'
}
