import type { CommandName } from '#shared/commands/index.ts'
import type { CallerRole } from './caller.ts'

/** Somebody who has not signed in counts by the door: the desk's is open only to this computer's user. */
export type Standing = Exclude<CallerRole, 'nobody'> | 'nobody-at-desk' | 'nobody-at-terminal'

export interface Grant {
  who: readonly Standing[]
  endpoints?: readonly string[]
  /**
   * Endpoints that reach beyond their venue, to this computer's files. While a live venue is open, a rehearsal's desk
   * needs the same standing there.
   */
  reaching?: readonly string[]
  commands?: readonly CommandName[]
}

const ADMINISTRATOR = ['administrator', 'trainee'] as const
/** An administrator can also chair. */
const CHAIR = ['chair', ...ADMINISTRATOR] as const
const STAFF = ['auditor', ...CHAIR] as const
const AT_THE_DESK = ['nobody-at-desk', 'locked', ...STAFF] as const

/** These carry a command, which must be granted too. */
export const COMMAND_CARRIERS: ReadonlySet<string> = new Set(['command', 'preview', 'terminal.command'])

/** What each role may send and see. In a live venue whatever is not here is denied. */
// oxfmt-ignore
export const ACCESS: readonly Grant[] = [
  {
    who: [...AT_THE_DESK, 'nobody-at-terminal', 'broker'],
    endpoints: ['session', 'session.sign-in', 'session.resume', 'session.sign-out'],
  },
  { who: ['nobody-at-terminal', 'broker'], endpoints: ['session.pick-member'] },
  { who: [...STAFF, 'broker'], endpoints: ['session.change-password'] },
  { who: AT_THE_DESK, endpoints: ['clock', 'venues', 'venues.rehearse', 'backups.shown'] },
  { who: ['locked', ...STAFF], endpoints: ['duties', 'backups.status', 'session.lock', 'session.unlock', 'session.take-shift'] },
  {
    who: STAFF,
    endpoints: [
      'venue', 'today', 'today.events', 'find', 'calendar', 'day', 'day.results', 'people', 'live', 'live.recovery',
      'market', 'market.orders', 'market.trades', 'members.cover', 'member.cover', 'imports.figures',
      'suspensions', 'suspensions.powers', 'suspensions.sessions', 'suspensions.days', 'notices',
      'otc.day', 'otc.deals', 'otc.deal', 'otc.waivers', 'shortfalls', 'shortfall',
      'contracts', 'contracts.series', 'contract', 'contracts.settlements', 'contracts.index', 'contracts.bands',
      'contracts.balancing', 'cases', 'case', 'cases.orders', 'cases.returned', 'cases.member-orders', 'cases.supervisors', 'case.cancelling',
      'member.file', 'applications', 'supervision.alerts', 'supervision.delays', 'supervision.market-making',
      'travel.status', 'travel.look', 'travel.leave', 'travel.branch', 'terminals.door',
      'registry.accounts', 'registry.history', 'registry.certificates',
      'rehearsal.hangar', 'rehearsal.drill', 'rehearsal.start', 'rehearsal.reopen', 'drills.file',
      'journal.head', 'journal.search', 'journal.entry', 'scans', 'scans.file',
      'papers.catalogue', 'papers.choices', 'papers.make', 'papers.next-part', 'papers.progress', 'papers.cancel',
    ],
  },
  {
    who: CHAIR,
    endpoints: [
      'command', 'preview', 'imports.read', 'imports.template', 'scans.inspect', 'scans.attach',
      'day.post', 'live.dealt-with', 'live.confirm-time',
    ],
    reaching: ['day.write-reports', 'day.choose-folder', 'backups.now', 'drills.add'],
    commands: [
      'batch', 'day.open', 'day.close', 'results.publish', 'calendar.set', 'calendar.publish', 'instrument.list',
      'member.add', 'member.update', 'member.accounts', 'member.admit', 'member.classify', 'member.block', 'member.release',
      'membership.apply', 'admission.apply', 'application.check', 'application.correct', 'application.decide',
      'member.describe', 'broker.add', 'broker.update', 'broker.remove', 'broker.supervise', 'broker.relieve',
      'clearing.limit', 'clearing.holding', 'clearing.confirm', 'clearing.handover', 'clearing.release',
      'trading.suspend', 'trading.extend', 'trading.resume', 'trading.retract', 'trading.restrict', 'trading.unrestrict',
      'session.reschedule', 'session.end', 'session.cancel', 'session.restore', 'notice.deliver', 'orders.cancel',
      'otc.waive', 'waiver.void', 'withdrawal.void', 'otc.accept', 'outage.start', 'outage.end', 'outage.correct', 'outage.void',
      'fax.record', 'fax.correct', 'fax.void', 'fax.join',
      'shortfall.record', 'shortfall.report', 'shortfall.void-report', 'shortfall.correct', 'shortfall.void',
      'tpr.request', 'tpr.correct', 'tpr.void', 'tpr.agree', 'tpr.decide', 'tpr.execute',
      'balancing.end', 'settlement.set', 'index.record', 'index.correct', 'contract.settle',
      'instrument.correct', 'instrument.void',
      'cancellation.request', 'cancellation.return', 'cancellation.correct', 'cancellation.void', 'cancellation.withdraw',
      'cancellation.notify', 'cancellation.statement', 'cancellation.call', 'cancellation.extend', 'cancellation.decide',
      'statement.correct', 'statement.void',
      'marketmaker.appoint', 'marketmaker.sign', 'marketmaker.correct', 'marketmaker.confirm', 'marketmaker.terminate',
      'certificate.enter', 'certificate.void', 'rights.block', 'rights.unblock', 'rights.redeem',
      'alert.review', 'publication.delay', 'publication.resume',
    ],
  },
  {
    who: ADMINISTRATOR,
    endpoints: ['people.add', 'people.update', 'people.password'],
    reaching: ['venues.set-up', 'terminals.set', 'backups.plan', 'backups.propose', 'backups.list', 'backups.restore', 'restore.compare'],
    commands: ['venue.describe'],
  },
  // The exchange places and withdraws orders in a member's name (MEM-5), and a deal on its letter; new deals come by fax.
  {
    who: ['broker', ...CHAIR],
    commands: ['order.place', 'order.modify', 'order.cancel', 'order.suspend', 'order.activate', 'otc.withdraw'],
  },
  { who: ['broker', 'trainee'], commands: ['otc.enter', 'otc.modify', 'otc.confirm'] },
  {
    who: ['broker'],
    endpoints: [
      'terminal.clock', 'terminal.venue', 'terminal.quotes', 'terminal.instrument', 'terminal.orders', 'terminal.trades',
      'terminal.deals', 'terminal.cover', 'terminal.results', 'terminal.announcements',
      'terminal.command', 'terminal.order', 'terminal.counterparties', 'terminal.statement',
    ],
  },
  {
    who: ['trainee'],
    endpoints: [
      'clock.speed', 'clock.skip', 'venues.time', 'rehearsal.cockpit', 'rehearsal.read', 'rehearsal.call', 'rehearsal.fax',
      'rehearsal.hint', 'rehearsal.surprises', 'rehearsal.inject', 'rehearsal.finish', 'rehearsal.debrief',
    ],
    commands: [
      'wait', 'show.instrument', 'show.book', 'show.order', 'show.account', 'show.deal', 'show.shortfall', 'show.tpr',
      'show.suspension', 'show.case', 'show.results', 'show.duties',
    ],
  },
  // Only the service sends these.
  {
    who: [],
    commands: [
      'venue.open', 'downtime.record', 'restore.record', 'notice.show', 'scan.attach', 'results.post',
      'person.add', 'person.update', 'person.password', 'person.sign-in', 'person.sign-out', 'shift.take',
    ],
  },
]
