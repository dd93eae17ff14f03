import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { backUp } from '#main/store/copies/backup.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { verifyVenue } from '#main/store/verify.ts'
import { opening, order } from '#test/engine/venue.ts'
import { asScenario, SHORT_DAY, tamper, venueFile } from '#test/store/stored.ts'
import { CLI_SOURCE, parkiet, type Outcome } from '#test/support/cli.ts'
import { tempFolder } from '#test/support/temp.ts'

const run = (input: string, ...flags: string[]) => parkiet(['run', '-', '--json', ...flags], { input })
const answers = ({ stdout }: Outcome) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

function expectOneSentence({ code, stderr }: Outcome, words: string) {
  expect(stderr).toContain(words)
  expect(stderr.trim().split('\n')).toHaveLength(1)
  expect(code).toBe(2)
}

test('COV-2, NUM-2: run prints a trade and a refusal as the format fixes them', async () => {
  const outcome = await run(
    `# a comment\n\n${asScenario([...SHORT_DAY, order('GAMA', 'buy', 'PMOZE_A', 1e9, '25.00')])}`,
  )
  const [trade, refused] = answers(outcome).slice(-2)
  expect(outcome.code).toBe(0)
  expect(trade.events[1]).toMatchObject({
    type: 'trade',
    number: 1,
    at: '2017-06-13T12:00:00.000+02:00',
    kind: 'continuous',
    price: '25.40',
    quantity: 1000,
    value: '25.40',
    buyer: 'ALFA',
    seller: 'BETA',
  })
  expect(refused).toMatchObject({ line: 17, ok: false, events: [], refusal: { code: 'limit-exceeded', rule: 'COV-2' } })
  expect(refused.refusal.message.replaceAll('\u00a0', ' ')).toMatch(
    /worth 25 000 000.00 PLN, and GAMA has 1 000 000.00 PLN available.*§27/,
  )
})

test('the lines before a broken one stay journaled, and the next run goes on from them', async () => {
  const db = join(tempFolder(), 'venue.parkiet')
  const broken = await run(`${asScenario(SHORT_DAY)}\n{"cmd":"wait"\n{"cmd":"wait"}`, '--db', db)
  expectOneSentence(broken, 'line 15 is not a JSON object')
  expect(answers(broken)).toHaveLength(14)
  expect((await parkiet(['verify', '--db', db])).stdout).toMatch(/^14 entries; the journal is whole/)
  const [answer] = answers(await run('{"at":"13:00","cmd":"show.instrument","instrument":"PMOZE_A"}', '--db', db))
  expect(answer.result.last).toBe('25.40')
})

test('a run into a venue file is finished even if its reader leaves', async () => {
  const db = join(tempFolder(), 'venue.parkiet')
  const lines = [...SHORT_DAY, ...Array.from({ length: 20_000 }, () => ({ cmd: 'wait' }))]
  const child = spawn(process.execPath, [CLI_SOURCE, 'run', '-', '--json', '--db', db])
  child.stdout.destroy()
  child.stdin.on('error', () => {}).end(asScenario(lines))
  expect(await once(child, 'exit')).toEqual([0, null])
  expect(verifyVenue(db).entries).toBe(lines.length)
})

test('a scenario that cannot begin leaves no file', async () => {
  const db = join(tempFolder(), 'venue.parkiet')
  expectOneSentence(await run('{"cmd":"wait"}', '--db', db), 'line 1 must be venue.open')
  expect(existsSync(db)).toBe(false)
})

test('a live venue, one that is open elsewhere and a file that is no venue are each refused unharmed', async () => {
  const live = venueFile(opening('2017-06-13T12:00', 'live'))
  const busy = StoredVenue.open(venueFile())
  const other = join(tempFolder(), 'limits.csv')
  writeFileSync(other, 'member;limit\n')
  for (const [path, words] of [
    [live, 'holds a live venue'],
    [busy.path, 'is already open'],
    [other, 'is not a Parkiet venue file'],
  ] as const) {
    const before = readFileSync(path)
    expectOneSentence(await run('{"cmd":"wait"}', '--db', path), words)
    expect(readFileSync(path).equals(before)).toBe(true)
  }
  busy.close()
})

test('verify fails with 1 on a damaged journal, and its last line still starts with a number', async () => {
  const db = venueFile()
  tamper(db, 'DELETE FROM journal WHERE seq = 9')
  const { code, stdout, stderr } = await parkiet(['verify', '--db', db, '--lang', 'pl'])
  expect({ code, stdout }).toEqual({ code: 1, stdout: '8 poprawnych wpisów przed wykryciem błędu.\n' })
  expect(stderr).toContain('od wpisu 9')
})

test('backup copies a running venue, and never writes over a file or keeps a copy that fails', async () => {
  const running = StoredVenue.open(venueFile())
  running.execute({ command: { cmd: 'wait' }, at: running.state.now })
  running.commit()
  const out = join(tempFolder(), 'copy.parkiet')
  expect((await parkiet(['backup', '--db', running.path, '--out', out])).stdout).toMatch(/^15 entries copied/)
  expectOneSentence(await parkiet(['backup', '--db', running.path, '--out', out]), 'exists already')
  expect(() => backUp(running.path, join(out, 'copy'))).toThrow('The folder for')
  running.close()
  const copy = StoredVenue.open(out)
  expect(copy.journal.head().seq).toBe(15)
  copy.close()

  tamper(running.path, 'DELETE FROM journal WHERE seq = 9')
  expect((await parkiet(['backup', '--db', running.path, '--out', `${out}2`])).code).toBe(1)
  expect(existsSync(`${out}2`)).toBe(false)
})
