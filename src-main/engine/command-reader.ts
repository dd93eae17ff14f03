import { z } from 'zod'
import type { Command, CommandName } from '#shared/commands/index.ts'
import { isObject, readCommand, schemaOf } from '#shared/commands/read.ts'
import type { Refusal } from '#shared/refusals/index.ts'
import { invariant, present } from './invariant.ts'
import { ShapeMap } from './structures/shape-map.ts'

/** A command that has passed its schema, with its handler. */
export interface Step<Handler> {
  readonly cmd: CommandName
  readonly command: Command
  readonly handler: Handler
}

type HandlerFor<Handler> = (cmd: CommandName, fields: string[]) => Handler

/** It bounds what clients can have compiled. Any further shape is read afresh each time. */
const MOST_SHAPES = 500

/** The command's own schema, for just these fields: it leaves out most of its optional ones, and has no stray one. */
function compiledFor(cmd: CommandName, fields: string[]): z.ZodType<Command> {
  const whole = present(schemaOf(cmd), 'a schema')
  const shape: Record<string, z.core.$ZodType> = {}
  for (const [field, type] of Object.entries(whole.shape)) {
    if (!(type instanceof z.ZodOptional)) shape[field] = type
    else if (fields.includes(field)) shape[field] = type.unwrap()
  }
  const narrowed: z.ZodType = whole.pick({}).extend(shape).strip()
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- it lacks only optional fields
  return z.compile(narrowed) as z.ZodType<Command>
}

/** Reads as `readCommand` does. For each shape that has passed, it keeps the compiled schema and the handler. */
export class CommandReader<Handler> {
  readonly #handlerFor: HandlerFor<Handler>
  readonly #shapes = new ShapeMap<{ cmd: CommandName; schema: z.ZodType<Command>; handler: Handler }>()

  constructor(handlerFor: HandlerFor<Handler>) {
    this.#handlerFor = handlerFor
  }

  read(input: unknown): Step<Handler> | Refusal {
    const known = isObject(input) ? this.#shapes.get(input) : undefined
    const parsed = known?.schema.safeParse(input)
    if (known && parsed?.success) return { cmd: known.cmd, command: parsed.data, handler: known.handler }

    const command = readCommand(input)
    if (!('cmd' in command)) return command
    invariant(isObject(input), 'a command is an object')
    const { cmd } = command
    const fields = Object.keys(input)
    const handler = this.#handlerFor(cmd, fields)
    if (!known && this.#shapes.size < MOST_SHAPES)
      this.#shapes.set(input, { cmd, schema: compiledFor(cmd, fields), handler })
    return { cmd, command, handler }
  }
}
