// Appends a batch to a mirror. Under `ulimit -f` the system kills it at its first write beyond that size.
import { readFileSync } from 'node:fs'
import { appendToMirror } from '#main/store/copies/mirror.ts'

const [mirror, batch] = process.argv.slice(2)
// Node ignores this signal until a listener has come and gone.
process.on('SIGXFSZ', () => {}).removeAllListeners('SIGXFSZ')
appendToMirror(mirror!, JSON.parse(readFileSync(batch!, 'utf8')))
