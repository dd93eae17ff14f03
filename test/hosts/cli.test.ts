import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { text } from 'node:stream/consumers'
import { describe, expect, test, vi } from 'vitest'
import { reportFailure } from '#main/hosts/cli/failure.ts'
import { readDate } from '#main/hosts/cli/options.ts'
import { translate } from '#shared/text/translate.ts'
import { CLI_SOURCE, parkiet } from '#test/support/cli.ts'
import { Command, Option } from 'commander'

describe.concurrent('parkiet', () => {
  test('--help lists every command, in the language asked for', async () => {
    const { code, stdout } = await parkiet(['--lang', 'pl', '--help'])
    expect(code).toBe(0)
    for (const file of readdirSync('src-main/hosts/cli/commands')) {
      expect(stdout).toMatch(new RegExp(`^  ${file.replace('.ts', '')} +\\S`, 'm'))
    }
    expect(stdout).toMatch(/^Użycie: parkiet \[opcje\] \[polecenie\]/)
    expect(stdout).not.toMatch(/Options|Commands|choices|display help/)
  })

  test.skipIf(process.platform === 'win32')('speaks the system’s language', async () => {
    const { stdout } = await parkiet(['desk', '--help'], { env: { LC_ALL: 'pl_PL.UTF-8' } })
    expect(stdout).toContain('Otwiera pulpit')
  })

  test.each([
    [['rnu'], /^There is no command “rnu”; the commands are: .*desk.*\.\n$/],
    [['--port', '70000', '--lang=pl'], /^Opcja --port przyjmuje liczbę całkowitą od 0 do 65535, a nie „70000”\.\n$/],
    [['run', '-', '--db', ''], /^The option --db was given an empty value\.\n$/],
    [['read', 'limits', ''], /^The argument <file> is empty\.\n$/],
    [['desk', '--colour'], /^There is no option --colour \(see “parkiet desk --help”\)\.\n$/],
  ])('%j gets one sentence and exit code 2', async (args, sentence) => {
    expect(await parkiet(args)).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(sentence) })
  })

  test('ends quietly when its reader has gone', async () => {
    const child = spawn(process.execPath, [CLI_SOURCE, '--version'])
    child.stdout.destroy()
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]])
  })
})

test('a date is taken in both its forms, and only if it exists', () => {
  expect(['2017-06-01', '01.06.2017', '1.6.2017'].map((date) => readDate('--to', date))).toEqual(
    Array(3).fill('2017-06-01'),
  )
  for (const date of ['31.06.2017', '06/01/2017', '1.6.17'])
    expect(() => readDate('--to', date)).toThrow(`not “${date}”`)
})

function report(action) {
  const said = []
  const t = (message, values) => translate('pl', message, values)
  try {
    action()
  } catch (error) {
    return [reportFailure(error, 'x', { t, tell: (message, values) => said.push(t(message, values)) }), ...said]
  }
}

test.each([
  ['--out o', 'Brakuje argumentu <file>'],
  ['f', 'Opcja --out <path> jest wymagana'],
  ['f --out', 'Opcja --out <path> wymaga wartości'],
  ['f g.csv --out o', 'Za dużo argumentów: f, g.csv'],
  ['f --out o --kind c', '„c” nie jest żadną z wartości: a, b'],
  ['f --out o --kind a --list', 'Opcji --list nie można łączyć z --kind <kind>'],
])('commander’s complaint about “%s” is translated', (args, fault) => {
  const command = new Command()
    .argument('<file>')
    .requiredOption('--out <path>')
    .addOption(new Option('--list').conflicts('kind'))
    .addOption(new Option('--kind <kind>').choices(['a', 'b']))
    .exitOverride()
    .configureOutput({ outputError() {} })
  expect(report(() => command.parse(args.split(' '), { from: 'user' }))).toEqual([2, `${fault} (zob. „x --help”).`])
})

test('a refusal by the system is bad input; a bug has its own exit code and keeps its stack', () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  expect(report(() => readdirSync('no-such-folder'))).toEqual([2, expect.stringContaining('no-such-folder')])
  expect(write).not.toHaveBeenCalled()
  expect(report(() => JSON.parse(''))).toEqual([70, expect.stringContaining('własnego błędu')])
  expect(write).toHaveBeenCalledWith(expect.stringMatching(/^SyntaxError.*\n +at /))
  write.mockRestore()
})
