import { OFFICES } from '#shared/rehearsal/world.ts'
import { dateOf } from '#shared/time.ts'
import { isObject } from '#shared/commands/read.ts'
import type { Plan } from '../plan.ts'
import { foundedState } from '../simulation.ts'
import type { Drill } from './drill.ts'
import { DrillProblem, FAULTS } from './problems.ts'
import type { Path } from './yaml-file.ts'

const NAMING: Partial<Record<PropertyKey, 'member' | 'instrument'>> = {
  member: 'member',
  seller: 'member',
  buyer: 'member',
  issuer: 'member',
  instrument: 'instrument',
  instruments: 'instrument',
}

/** Each value within a value, with the way to it. */
function* partsOf(value: unknown, path: Path = []): Generator<{ part: unknown; path: Path }> {
  yield { part: value, path }
  if (Array.isArray(value)) for (const [index, item] of value.entries()) yield* partsOf(item, [...path, index])
  else if (isObject(value)) for (const [key, item] of Object.entries(value)) yield* partsOf(item, [...path, key])
}

function thingNamed(name: string, path: Path): 'member' | 'instrument' | undefined {
  if (path.length === 1 && path[0] === 'from') return OFFICES.some((office) => office === name) ? undefined : 'member'
  const field = path.findLast((key) => typeof key === 'string') ?? ''
  return Object.hasOwn(NAMING, field) ? NAMING[field] : undefined
}

/** The line and the fault of the first member or instrument that neither the venue has nor the drill itself adds. */
export function unknownNameIn(drill: Drill, plan: Plan): DrillProblem | undefined {
  const parts = plan.incidents.flatMap(({ options }, index) => [...partsOf(options)].map((one) => ({ ...one, index })))
  const named = parts.flatMap(({ part, path, index }) => {
    const thing = typeof part === 'string' && thingNamed(part, path)
    return thing ? { thing, name: part, path, index } : []
  })
  if (named.length === 0) return undefined
  const { members, instruments, profile } = foundedState(plan, dateOf(plan.startsAt))
  const known = { member: new Set<unknown>(members.keys()), instrument: new Set<unknown>(instruments.keys()) }
  for (const { part } of parts) {
    if (!isObject(part)) continue
    if (part.cmd === 'instrument.list') known.instrument.add(part.code)
    if (part.cmd === 'member.add' || part.cmd === 'membership.apply') known.member.add(part.id)
  }
  const stranger = named.find(({ thing, name }) => !known[thing].has(name))
  if (!stranger) return undefined
  const { thing, name, path, index } = stranger
  const line = drill.incidents[index]?.lineOf(path) ?? 1
  return new DrillProblem(drill.file, line, FAULTS[thing], { name, venue: profile.name })
}
