import type { z } from 'zod'
import { isReasonName, refusal, type Refusal } from '../refusals/index.ts'
import { COMMAND_SCHEMAS, type Command } from './index.ts'

type CommandSchema = z.ZodObject<Record<string, z.ZodType>> & z.ZodType<Command>

const SCHEMAS = new Map<unknown, CommandSchema>(COMMAND_SCHEMAS.map((schema) => [schema.shape.cmd.value, schema]))

export const schemaOf = (cmd: unknown): CommandSchema | undefined => SCHEMAS.get(cmd)

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Checks a command's shape. The result has `cmd` if it is a command, and `code` if it is a refusal. */
export function readCommand(input: unknown): Command | Refusal {
  if (!isObject(input)) return refusal('field-missing', { field: 'cmd' })
  const { cmd } = input
  if (cmd === undefined) return refusal('field-missing', { field: 'cmd' })
  const schema = schemaOf(cmd)
  if (!schema) return refusal('command-unknown', { name: quoted(cmd) })
  const parsed = schema.safeParse(input)
  return parsed.success ? parsed.data : explain(parsed.error.issues, input)
}

/** Why a schema of a command's fields did not take `input`. */
export function explain(issues: z.core.$ZodIssue[], input: Record<string, unknown>): Refusal {
  // A misspelt field is also a missing one, and the spelling is the cause.
  const stray = issues.find((issue) => issue.code === 'unrecognized_keys')
  if (stray) return refusal('field-unknown', { field: quoted(stray.keys[0]) })
  const [issue] = issues
  const path = issue?.path.map(String) ?? []
  const field = path.join('.')
  const given = path.reduce<unknown>(
    (value, key) => (typeof value === 'object' && value ? Reflect.get(value, key) : undefined),
    input,
  )
  if (given === undefined) return refusal('field-missing', { field })
  if (issue?.code === 'too_big' && isReasonName(issue.message) && (typeof given === 'string' || Array.isArray(given)))
    return refusal(issue.message, { field, length: given.length, most: Number(issue.maximum) })
  const values = { field, given: quoted(given) }
  if (issue?.code === 'invalid_value')
    return refusal('field-word', { ...values, words: issue.values.map(String).join(', ') })
  return refusal(issue && isReasonName(issue.message) ? issue.message : 'field-shape', values)
}

export function quoted(value: unknown): string {
  const shown = typeof value === 'object' && value ? (Array.isArray(value) ? '[…]' : '{…}') : JSON.stringify(value)
  return shown.length > 60 ? `${shown.slice(0, 59)}…` : shown
}
