// Opens a venue file for writing, and kills itself before its nth step on the disk: node killed-migration.ts FILE N
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import Sqlite from 'better-sqlite3'
import { openForWriting } from '#main/store/database.ts'

const [path = '', steps] = process.argv.slice(2)
let left = Number(steps)

function countCalls(owner: object, name: string, counts: (first: unknown) => boolean = () => true): void {
  const original = Reflect.get(owner, name)
  Reflect.set(owner, name, function (this: unknown, ...parameters: unknown[]) {
    if (counts(parameters[0]) && --left === 0) process.kill(process.pid, 'SIGKILL')
    return Reflect.apply(original, this, parameters)
  })
}

countCalls(fs, 'fsyncSync')
countCalls(fs, 'renameSync')
syncBuiltinESMExports()
countCalls(Sqlite.prototype, 'prepare', (sql) => String(sql).startsWith('VACUUM'))
countCalls(Sqlite.prototype, 'pragma', (sql) => sql !== 'user_version')
openForWriting(path)
// Without closing, which would move the log into the file.
process.stdout.write('migrated', () => process.kill(process.pid, 'SIGKILL'))
