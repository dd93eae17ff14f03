// The floor for `parkiet run --json`: it only parses a scenario's lines and prints them again.
import { createReadStream } from 'node:fs'

let rest = ''
for await (const chunk of createReadStream(process.argv[2] ?? '', { encoding: 'utf8', highWaterMark: 256 * 1024 })) {
  const lines = (rest + String(chunk)).split('\n')
  rest = lines.pop() ?? ''
  process.stdout.write(`${lines.map((line) => JSON.stringify(JSON.parse(line))).join('\n')}\n`)
}
