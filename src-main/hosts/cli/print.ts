import { existsSync, realpathSync } from 'node:fs'
import { extname } from 'node:path'
import { writeWhole } from '#main/files/write-file.ts'
import { paperNamed, PAPERS } from '#main/papers/catalogue.ts'
import { requirePicks } from '#main/papers/compose.ts'
import { makePaper } from '#main/papers/make.ts'
import type { Paper } from '#main/papers/paper.ts'
import { readVenue } from '#main/store/venue-reader.ts'
import { PAPER_FORMATS, PAPER_PICKS, type PaperRequest } from '#shared/api/papers.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { readDate } from './options.ts'
import type { Terminal } from './terminal.ts'

export interface PrintOptions extends Omit<PaperRequest, 'paper'> {
  list?: boolean
  out?: string
  db?: string
}

const TEXT = {
  noPaper: m(
    'Name the paper to print; “parkiet print --list” names them all.',
    'Podaj nazwę dokumentu; wszystkie wymienia „parkiet print --list”.',
  ),
  noOut: m('Name the file to write with --out.', 'Podaj plik do zapisania opcją --out.'),
  noFormat: m(
    'The name of {out} does not say its format: end it with {extensions}.',
    'Nazwa {out} nie wskazuje formatu: zakończ ją na {extensions}.',
  ),
  idle: m('“{name}” does not take {option}.', 'Dokument „{name}” nie przyjmuje opcji {option}.'),
  needsVenue: m(
    '{option} names a record, so it needs --db.',
    'Opcja {option} wskazuje zapis giełdy, więc wymaga opcji --db.',
  ),
  overVenue: m('{out} is the venue file itself.', '{out} to sam plik giełdy.'),
  done: m('Wrote {out}.', 'Zapisano {out}.'),
}

function optionsOf({ period, picks }: Paper): string[] {
  const dates = period === 'range' ? ['date', 'to'] : period ? ['date'] : []
  return [...dates, ...PAPER_PICKS.filter((pick) => picks?.[pick])].map((name) => `--${name}`)
}

export function listPapers({ print, t }: Terminal): void {
  const rows = PAPERS.map((paper) => [paper.name, paper.formats.join(','), optionsOf(paper).join(' '), t(paper.title)])
  const widths = [0, 1, 2].map((index) => Math.max(...rows.map((row) => row[index]?.length ?? 0)))
  for (const row of rows) print(row.map((cell, index) => cell.padEnd(widths[index] ?? 0)).join('  '))
}

function requestOf(paper: Paper, { date, to, db, ...picked }: PrintOptions): PaperRequest {
  // `--id` names whatever a paper is chiefly about, be it a member or a market.
  const chief = PAPER_PICKS.find((pick) => paper.picks?.[pick]) ?? 'id'
  const picks =
    chief === 'id' || picked[chief] !== undefined ? picked : { ...picked, id: undefined, [chief]: picked.id }
  for (const pick of PAPER_PICKS.filter((each) => picks[each] !== undefined)) {
    if (!paper.picks?.[pick]) throw new Problem(TEXT.idle, { name: paper.name, option: `--${pick}` })
    if (db === undefined) throw new Problem(TEXT.needsVenue, { option: `--${pick}` })
  }
  if (to !== undefined && paper.period !== 'range') throw new Problem(TEXT.idle, { name: paper.name, option: '--to' })
  // Whoever names a record does not want the blank form.
  if (PAPER_PICKS.some((pick) => picks[pick] !== undefined)) requirePicks(paper, picks)
  const { id, member, part, instrument } = picks
  const first =
    paper.period === 'year'
      ? date?.replace(/^\d{4}$/, '$&-01-01')
      : paper.isMonthly
        ? date?.replace(/^\d{4}-\d\d$/, '$&-01')
        : date
  return {
    paper: paper.name,
    date: first && readDate('--date', first),
    to: to && readDate('--to', to),
    id,
    member,
    part,
    instrument,
  }
}

export async function printPaper(name: string | undefined, options: PrintOptions, terminal: Terminal): Promise<void> {
  const { out, db } = options
  if (name === undefined) throw new Problem(TEXT.noPaper)
  const paper = paperNamed(name)
  if (out === undefined) throw new Problem(TEXT.noOut)
  const format = PAPER_FORMATS.find((each) => `.${each}` === extname(out).toLowerCase())
  if (!format) throw new Problem(TEXT.noFormat, { out, extensions: paper.formats.map((each) => `.${each}`).join(', ') })
  const request = requestOf(paper, options)

  const venue = db === undefined ? null : readVenue(db)
  const showShare = (text: string): void => {
    if (process.stderr.isTTY) process.stderr.write(`${text.padEnd(4)}\r`)
  }
  try {
    if (db !== undefined && existsSync(out) && realpathSync(out) === realpathSync(db))
      throw new Problem(TEXT.overVenue, { out })
    const file = await makePaper(venue, { request, format, language: terminal.language }, (share) =>
      showShare(`${Math.round(100 * share)}%`),
    )
    await writeWhole(out, file.bytes)
    for (const gap of file.gaps ?? []) terminal.tell(gap)
  } finally {
    showShare('')
    venue?.close()
  }
  terminal.tell(TEXT.done, { out })
}
