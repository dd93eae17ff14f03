import type { Cast } from './cast.ts'

const reason = 'simulated'

const rpmTerms = (c: Cast) => [
  { set: { sessionDays: ['tue', 'thu', 'fri'] } },
  { set: { sessionDays: ['mon', 'wed'], otcDays: ['tue', 'thu'] } },
  { set: { holidays: [c.date(3, 9).slice(5)] } },
  { set: { otcFrom: c.clockTime(8, 10), otcTo: c.clockTime(12, 14) } },
  { set: { suspensionHours: c.dice.between(1, 20) } },
  { set: { entryFrom: c.clockTime(8, 9), sessionStart: c.clockTime(9, 12), sessionEnd: c.clockTime(12, 15) } },
  { rulebook: 'oze', set: { entryTo: c.clockTime(12, 16), otcMinimum: c.dice.pick([1, 1000]) } },
  { rulebook: 'ee-2017', set: { codes: [{ code: `PMEF_${c.id.replaceAll(/\D/g, '')}` }] } },
]

const rifTerms = (c: Cast) => [
  { set: { sessionStart: c.clockTime(7, 9), sessionEnd: c.clockTime(13, 15) } },
  { set: { requestMinutes: c.dice.between(10, 40), statementMinutes: c.dice.between(10, 40) } },
  { set: { staticBand: c.dice.between(3, 15), dynamicBand: { month: c.dice.between(1, 4) } } },
  { set: { largestOrder: { quarter: c.dice.between(8, 30) } } },
]

export function amendment(c: Cast) {
  const market = c.dice.pick(['RPM', 'RIF'])
  return {
    ...c.by('board'),
    id: c.id,
    market,
    from: c.date(0, 3),
    announcedOn: market === 'RIF' ? c.date(-20, -10) : undefined,
    reason,
    ...c.dice.pick<object>(market === 'RPM' ? rpmTerms(c) : rifTerms(c)),
  }
}

export const withdrawal = (c: Cast) => ({
  ...c.by('board'),
  id: c.dice.pick(c.state.amendments.slice(-2))?.id ?? 'none',
  reason,
})

export function noting(c: Cast) {
  const { market = 'RPM', from = c.date(1, 1) } = c.state.amendments.at(-1) ?? {}
  return { market, from }
}
