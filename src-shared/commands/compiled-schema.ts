import { z } from 'zod'

/** It bounds what a client can have compiled. Any further list of fields is read by the whole schema. */
const MOST_FIELD_LISTS = 32

type ObjectSchema<Output> = z.ZodObject<Record<string, z.ZodType>> & z.ZodType<Output>

function hasJust(input: object, fields: string[]): boolean {
  let count = 0
  for (const field in input) if (field !== fields[count++]) return false
  return count === fields.length
}

/**
 * Answers as its schema does, several times as fast. It is compiled for each list of fields that comes, since a command
 * leaves out most of its optional ones.
 */
export class CompiledSchema<Output> {
  readonly #whole: ObjectSchema<Output>
  readonly #compiled: { fields: string[]; schema: z.ZodType<Output> }[] = []

  constructor(whole: ObjectSchema<Output>) {
    this.#whole = whole
  }

  safeParse(input: object): z.ZodSafeParseResult<Output> {
    const parsed = this.#compiledFor(input)?.safeParse(input)
    return parsed?.success ? parsed : this.#whole.safeParse(input)
  }

  #compiledFor(input: object): z.ZodType<Output> | null {
    for (const { fields, schema } of this.#compiled) if (hasJust(input, fields)) return schema
    return this.#compiled.length < MOST_FIELD_LISTS ? this.#compile(Object.keys(input)) : null
  }

  #compile(fields: string[]): z.ZodType<Output> {
    const shape: Record<string, z.core.$ZodType> = {}
    for (const [field, type] of Object.entries(this.#whole.shape)) {
      if (!(type instanceof z.ZodOptional)) shape[field] = type
      else if (fields.includes(field)) shape[field] = type.unwrap()
    }
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- it lacks only optional fields
    const schema = z.compile(this.#whole.pick({}).extend(shape)) as z.ZodType<Output>
    this.#compiled.push({ fields, schema })
    return schema
  }
}
