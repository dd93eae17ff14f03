import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type Document } from 'yaml'
import type { z } from 'zod'
import { readCommand } from '#shared/commands/read.ts'
import { tellScenarioRefusal } from '#shared/refusals/index.ts'
import type { Message } from '#shared/text/message.ts'
import type { Values } from '#shared/text/translate.ts'
import { DrillProblem, FAULTS } from './problems.ts'

export type Path = readonly PropertyKey[]

const SYNTAX: Partial<Record<string, Message>> = { DUPLICATE_KEY: FAULTS.twice, TAB_AS_INDENT: FAULTS.tab }
const BY_NAME: Partial<Record<string, Message>> = { ...FAULTS, int: FAULTS.number, string: FAULTS.words }

const fieldOf = (path: Path): string => String(path.findLast((key) => typeof key === 'string') ?? '').slice(0, 60)
const valueAt = (value: unknown, path: Path): unknown =>
  path.reduce<unknown>(
    (inner, key) => (typeof inner === 'object' && inner ? Reflect.get(inner, key) : undefined),
    value,
  )

/** A YAML file that knows the line of each of its values. */
export class YamlFile {
  readonly content: unknown
  readonly #file: string
  readonly #lines = new LineCounter()
  readonly #document: Document

  constructor(file: string, text: string) {
    this.#file = file
    this.#document = parseDocument(text, { lineCounter: this.#lines, logLevel: 'error', schema: 'core' })
    const [error] = this.#document.errors
    if (error)
      throw new DrillProblem(file, this.#lineAt(error.pos[0]), SYNTAX[error.code] ?? FAULTS.syntax, {
        code: error.code,
      })
    visit(this.#document, {
      Alias: (_, { range }) => {
        throw new DrillProblem(file, this.#lineAt(range?.[0]), FAULTS.alias)
      },
    })
    this.content = this.#document.toJS()
  }

  /** Of the deepest part of the path that the file has. */
  lineOf(path: Path): number {
    let node: unknown = this.#document.contents
    let offset = isNode(node) ? node.range?.[0] : 0
    for (const key of path) {
      const pair = isMap(node)
        ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === key)
        : undefined
      const item: unknown = isSeq(node) && typeof key === 'number' ? node.items[key] : undefined
      const mark = pair?.key ?? item
      if (!isNode(mark)) break
      offset = mark.range?.[0]
      node = pair ? pair.value : item
    }
    return this.#lineAt(offset)
  }

  refuse(path: Path, fault: Message, values?: Values): never {
    throw new DrillProblem(this.#file, this.lineOf(path), fault, { field: fieldOf(path), ...values })
  }

  /** Reads a value that stands at `base`, or refuses the file at the line of its first fault. */
  read<Value>(schema: z.ZodType<Value>, value: unknown, base: Path = []): Value {
    const { data, error } = schema.safeParse(value)
    if (!error) return data
    // A misspelt field is also a missing one, and the spelling is the cause.
    const stray = error.issues.find((issue) => issue.code === 'unrecognized_keys')
    if (stray) this.refuse([...base, ...stray.path, stray.keys[0] ?? ''], FAULTS.unknown)
    const [issue] = error.issues
    const path = [...base, ...(issue?.path ?? [])]
    const given = valueAt(value, issue?.path ?? [])
    if (!issue || given === undefined) this.refuse(path, FAULTS.missing)
    if (issue.code === 'invalid_value') this.refuse(path, FAULTS.word, { words: issue.values.map(String).join(', ') })
    if (issue.code === 'too_small') this.refuse(path, FAULTS.least, { bound: String(issue.minimum) })
    if (issue.code === 'too_big')
      this.refuse(path, issue.origin === 'array' ? FAULTS.tooMany : FAULTS.most, { bound: String(issue.maximum) })
    const refused = issue.message === 'command' && readCommand(given)
    if (refused && !('cmd' in refused)) this.refuse(path, FAULTS.cause, { cause: tellScenarioRefusal(refused) })
    const expected = issue.code === 'invalid_type' ? BY_NAME[issue.expected] : undefined
    this.refuse(path, BY_NAME[issue.message] ?? expected ?? FAULTS.words)
  }

  #lineAt(offset = 0): number {
    return Math.max(1, this.#lines.linePos(offset).line)
  }
}
