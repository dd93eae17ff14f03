import type { Duty } from '#shared/records/duties.ts'

/** Up to this many alerts are listed one by one. */
const MOST_ALERTS = 3

/** A flood of alerts becomes its oldest one, with their `count`, so that it buries no other duty. */
export function withAlertsGrouped<Each extends Duty>(duties: Each[]): Each[] {
  const alerts = duties.filter(({ kind }) => kind === 'review-alert')
  const [oldest] = alerts
  if (!oldest || alerts.length <= MOST_ALERTS) return duties
  const members = new Set(alerts.map(({ values }) => values.member))
  const values = { count: alerts.length, member: members.size === 1 ? (oldest.values.member ?? '') : '' }
  return [...duties.filter(({ kind }) => kind !== 'review-alert'), { ...oldest, values }]
}
