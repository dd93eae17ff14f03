import type { Line } from './scenarios.ts'

/** A Board's amendment, whose resolution is called as its id unless `rest` gives a `ref`. */
export const amended = (id: string, market: string, from: string, set: object, rest: object = {}): Line => ({
  cmd: 'amendment.record',
  by: 'board',
  id,
  market,
  from,
  reason: 'Members asked for it',
  set,
  ...rest,
})
