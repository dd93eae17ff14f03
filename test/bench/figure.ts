export interface Figure {
  measure: string
  /** One per round. */
  values: number[]
  unit: string
  better: 'higher' | 'lower'
  must?: number
  aim?: number
  note?: string
}

export interface Setting {
  commands: number
  rounds: number
  folder: string
  /** Where what is slow to make is kept for the next run. */
  keep?: string
}

export const percentile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))]!
export const median = (values: number[]) => percentile(values, 0.5)

export function compared(pairs: number[][]) {
  return { values: pairs.map(([a, b]) => a! / b!), first: pairs.map(([a]) => a!), second: pairs.map(([, b]) => b!) }
}
