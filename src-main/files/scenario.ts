import { isUtf8 } from 'node:buffer'
import { createReadStream } from 'node:fs'
import { errorCode } from '#main/error-code.ts'
import { isObject } from '#shared/commands/read.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'

const LONGEST_LINE_BYTES = 64 * 1024
const LINE_FEED = 0x0a

const TEXT = {
  absent: m('There is no file {path}.', 'Nie ma pliku {path}.'),
  folder: m('{path} is a folder, not a scenario.', '{path} jest folderem, a nie scenariuszem.'),
  unreadable: m(
    '{path} cannot be read; check the permissions.',
    'Nie można odczytać pliku {path}; sprawdź uprawnienia.',
  ),
  tooLong: m(
    'Scenario line {line} is longer than the limit of 64 KiB.',
    'Wiersz {line} scenariusza przekracza limit 64 KiB.',
  ),
  notUtf8: m(
    'Scenario line {line} is not UTF-8 text; save the file as UTF-8.',
    'Wiersz {line} scenariusza nie jest tekstem UTF-8; zapisz plik w kodowaniu UTF-8.',
  ),
  loneReturns: m(
    'Scenario line {line} holds several lines that end in a lone carriage return; save the file with LF or CRLF line ends.',
    'Wiersz {line} scenariusza to kilka wierszy zakończonych samym znakiem CR; zapisz plik z końcami wierszy LF albo CRLF.',
  ),
  notAnObject: m(
    'Scenario line {line} is not a JSON object; each line holds one whole command, such as {example}.',
    'Wiersz {line} scenariusza nie jest obiektem JSON; każdy wiersz to jedno całe polecenie, np. {example}.',
  ),
}

export interface ScenarioLine {
  line: number
  json: string
  command: Record<string, unknown>
}

/** Null for a blank line or a comment. */
function readScenarioLine(text: string, line: number): ScenarioLine | null {
  // Trimming also takes off a BOM and a carriage return.
  const json = text.trim()
  if (json.length > LONGEST_LINE_BYTES / 3 && Buffer.byteLength(json) > LONGEST_LINE_BYTES)
    throw new Problem(TEXT.tooLong, { line })
  if (json === '' || (json.startsWith('#') && !json.includes('\r'))) return null
  let command: unknown
  try {
    command = JSON.parse(json)
  } catch {
    // Reported below, like any other line that is no object.
  }
  if (isObject(command)) return { line, json, command }
  throw new Problem(json.includes('\r') ? TEXT.loneReturns : TEXT.notAnObject, { line, example: '{"cmd":"wait"}' })
}

/** Windows PowerShell saves redirected output as UTF-16. */
async function* asUtf8(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let decoder: TextDecoder | null | undefined
  for await (const chunk of chunks) {
    if (decoder === undefined) {
      const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[chunk.toString('hex', 0, 2)]
      decoder = encoding ? new TextDecoder(encoding) : null
    }
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk
  }
}

function* linesOf(block: Buffer, firstLine: number): Generator<ScenarioLine> {
  const sound = isUtf8(block)
  let line = firstLine
  for (const text of block.toString().split('\n')) {
    const read = readScenarioLine(text, line)
    if (read && !sound && text.includes('\uFFFD')) throw new Problem(TEXT.notUtf8, { line })
    if (read) yield read
    line += 1
  }
}

function countLines(block: Buffer): number {
  let lines = 1
  for (let at = block.indexOf(LINE_FEED); at >= 0; at = block.indexOf(LINE_FEED, at + 1)) lines += 1
  return lines
}

/** The lines that have come so far, block by block. A broken line throws only when its turn comes. */
export async function* scenarioBlocks(chunks: AsyncIterable<Buffer>): AsyncGenerator<Iterable<ScenarioLine>> {
  let rest: Buffer = Buffer.alloc(0)
  let line = 1
  for await (const chunk of asUtf8(chunks)) {
    rest = Buffer.concat([rest, chunk])
    const end = rest.lastIndexOf(LINE_FEED)
    if (end >= 0) {
      const block = rest.subarray(0, end)
      rest = rest.subarray(end + 1)
      yield linesOf(block, line)
      line += countLines(block)
    }
    if (rest.length > 2 * LONGEST_LINE_BYTES) throw new Problem(TEXT.tooLong, { line })
  }
  yield linesOf(rest, line)
}

/** `-` is standard input. */
export async function* readScenarioFile(path: string): AsyncGenerator<Iterable<ScenarioLine>> {
  try {
    yield* scenarioBlocks(path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 256 * 1024 }))
  } catch (error) {
    const code = errorCode(error)
    if (code === undefined) throw error
    throw new Problem(code === 'ENOENT' ? TEXT.absent : code === 'EISDIR' ? TEXT.folder : TEXT.unreadable, { path })
  }
}
