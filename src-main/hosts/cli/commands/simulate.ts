import type { Command } from 'commander'
import { Problem } from '#shared/problem.ts'
import { MOODS } from '#shared/rehearsal/moods.ts'
import { m } from '#shared/text/message.ts'
import { readDate, wholeNumber } from '../options.ts'
import type { SimulateOptions } from '../simulate.ts'
import type { Terminal } from '../terminal.ts'

const TEXT = {
  description: m(
    'Prints a scenario in which simulated members trade on both markets.',
    'Wypisuje scenariusz, w którym symulowani członkowie handlują na obu rynkach.',
  ),
  seed: m('any text; the same seed gives the same scenario', 'dowolny tekst; to samo ziarno daje ten sam scenariusz'),
  date: m('the first day, such as 2017-06-13', 'pierwszy dzień, np. 2017-06-13'),
  days: m('how many calendar days, 1 by default', 'liczba dni kalendarzowych, domyślnie 1'),
  mood: m('calm, busy, volatile, or by default mixed', 'calm, busy, volatile lub domyślnie mixed'),
  db: m(
    'continue this venue file, with its members, instruments, rules and prices; it is only read',
    'kontynuuje giełdę z tego pliku, z jej członkami, instrumentami, zasadami i kursami; plik jest tylko czytany',
  ),
  badMood: m(
    '--mood takes one of {moods}, not “{text}”.',
    'Opcja --mood przyjmuje jedną z wartości {moods}, a nie „{text}”.',
  ),
}

function moodOf(text: string): string {
  if (MOODS.some((mood) => mood === text)) return text
  throw new Problem(TEXT.badMood, { moods: MOODS.join(', '), text })
}

export function define(command: Command, terminal: Terminal): void {
  const { t } = terminal
  command
    .description(t(TEXT.description))
    .requiredOption('--seed <text>', t(TEXT.seed))
    .requiredOption('--date <date>', t(TEXT.date), (text) => readDate('--date', text))
    .option('--days <n>', t(TEXT.days), wholeNumber('--days', 1, 366))
    .option('--mood <mood>', t(TEXT.mood), moodOf)
    .option('--db <path>', t(TEXT.db))
    .action(async (options: SimulateOptions) => {
      const { printSimulation } = await import('../simulate.ts')
      await printSimulation(options, terminal)
    })
}
