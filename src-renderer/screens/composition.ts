import { COMMON, onDemand } from '#renderer/kit/index.ts'
import type { Composition } from '#renderer/shell/compose.ts'
import { m } from '#shared/text/message.ts'
import { BackupWarning } from './backups/backup-warning.tsx'
import { CopyBanner } from './backups/copy-banner.tsx'
import { backups } from './backups/screen.ts'
import { calendar } from './calendar/screen.tsx'
import { BalancingBanner } from './contracts/balancing-banner.tsx'
import { contracts } from './contracts/screen.ts'
import { day } from './day/screen.tsx'
import { UnopenedDay } from './day/unopened-day.tsx'
import { UnwrittenReports } from './day/unwritten-reports.tsx'
import { DeadlineBanner } from './error-trades/deadline-banner.tsx'
import { errorTrades } from './error-trades/screen.ts'
import { fax } from './fax/screen.tsx'
import { Guide } from './first-steps/guide.tsx'
import { Welcome } from './first-steps/welcome.tsx'
import { TrayReminder } from './fax/tray/reminder.tsx'
import { imports } from './import/screen.ts'
import { StrayDrop } from './import/stray-drop.tsx'
import { journal } from './journal/screen.ts'
import { markets } from './markets/screen.tsx'
import { members } from './members/screen.tsx'
import { membership } from './membership/screen.tsx'
import { otc } from './otc/screen.tsx'
import { NoticeActions } from './papers/notice-actions.tsx'
import { papers } from './papers/screen.ts'
import { registry } from './registry/screen.tsx'
import { InboxPanel } from './rehearsal/inbox-panel.tsx'
import { FaxMachine } from './rehearsal/fax-machine.tsx'
import { rehearsal } from './rehearsal/screen.tsx'
import { replay } from './replay/screen.ts'
import { ReplayStrip } from './replay/strip.tsx'
import { rules } from './rules/screen.ts'
import { scans } from './scans/screen.ts'
import { shortfalls } from './shortfalls/screen.tsx'
import { CurrentPerson } from './sign-in/current-person.tsx'
import { SignInGate } from './sign-in/sign-in-gate.tsx'
import { supervision } from './supervision/screen.tsx'
import { HaltedBanner } from './suspensions/halted-banner.tsx'
import { suspensions } from './suspensions/screen.tsx'
import { SuspendButton } from './suspensions/suspend-button.tsx'
import { TerminalFault } from './terminals/terminal-fault.tsx'
import { PastBanner } from './time-travel/past-banner.tsx'
import { today } from './today/screen.ts'
import { ClockWatch } from './venue/clock-watch.tsx'
import { LiveElsewhere } from './venue/live-elsewhere.tsx'
import { venue } from './venue/screen.ts'
import { StoppedAlarm } from './venue/live-stopped.tsx'
import { VenueSwitcher } from './venue/venue-switcher.tsx'

/** Everything that the desk is made of, in the order in which it is shown. */
export const COMPOSITION: Composition = {
  navigation: [
    { name: 'session', screens: [today, markets, suspensions, supervision] },
    { name: 'rpm', heading: m('Certificates (RPM)', 'Prawa majątkowe'), screens: [otc, fax, shortfalls, registry] },
    { name: 'rif', heading: m('Futures (RIF)', 'Kontrakty (RIF)'), screens: [contracts, errorTrades] },
    { name: 'office', heading: m('Office', 'Biuro'), screens: [day, members, calendar, papers, imports, journal] },
    { name: 'setup', screens: [rehearsal, rules, venue, backups] },
  ],
  unlisted: [membership, replay, scans],
  slots: {
    gate: [SignInGate],
    'venue-name': [VenueSwitcher],
    'top-bar': [CurrentPerson, SuspendButton],
    banner: [
      CopyBanner,
      PastBanner,
      LiveElsewhere,
      ClockWatch,
      TerminalFault,
      StoppedAlarm,
      DeadlineBanner,
      BalancingBanner,
      HaltedBanner,
    ],
    side: [Guide, InboxPanel, ReplayStrip],
    today: [Welcome, UnopenedDay],
    overlay: [StrayDrop, FaxMachine],
    'needs-you': [BackupWarning, TrayReminder, UnwrittenReports],
    'notice-actions': [NoticeActions],
  },
  memberTabs: [
    {
      id: 'cover',
      label: m('Limit and holdings', 'Limit i stany'),
      market: 'RPM',
      component: onDemand(() => import('./members/cover.tsx'), 'Cover'),
    },
    { id: 'orders', label: COMMON.orders, component: onDemand(() => import('./markets/orders.tsx'), 'Orders') },
    { id: 'trades', label: COMMON.trades, component: onDemand(() => import('./markets/trades.tsx'), 'Trades') },
    {
      id: 'activity',
      label: m('Activity', 'Aktywność'),
      component: onDemand(() => import('./members/activity.tsx'), 'Activity'),
    },
    {
      id: 'registry',
      label: COMMON.registry,
      market: 'RPM',
      component: onDemand(() => import('./registry/accounts.tsx'), 'MemberAccount'),
    },
    {
      id: 'membership',
      label: m('Membership', 'Członkostwo'),
      component: onDemand(() => import('./membership/membership-tab.tsx'), 'Membership'),
    },
    {
      id: 'brokers',
      label: m('Brokers', 'Maklerzy'),
      component: onDemand(() => import('./membership/brokers-tab.tsx'), 'Brokers'),
    },
    {
      id: 'market-making',
      label: m('Market making', 'Animowanie'),
      market: 'RIF',
      component: onDemand(() => import('./supervision/market-making.tsx'), 'MarketMaking'),
    },
    { id: 'scans', label: COMMON.scans, component: onDemand(() => import('./scans/scans.tsx'), 'MemberScans') },
    {
      id: 'details',
      label: m('Details', 'Dane'),
      component: onDemand(() => import('./members/details.tsx'), 'Details'),
    },
  ],
}
