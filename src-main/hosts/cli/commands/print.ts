import type { Command } from 'commander'
import { m } from '#shared/text/message.ts'
import type { PrintOptions } from '../print.ts'
import type { Terminal } from '../terminal.ts'

const TEXT = {
  description: m('Writes a form or a report.', 'Zapisuje formularz lub raport.'),
  paper: m('the paper’s name, as --list gives it', 'nazwa dokumentu, jak podaje ją --list'),
  list: m('list the papers, one to a line', 'wypisuje dokumenty, po jednym w wierszu'),
  out: m(
    'the file to write; its extension chooses PDF, XLSX, CSV, HTML, EML or ZIP',
    'plik do zapisania; rozszerzenie wybiera PDF, XLSX, CSV, HTML, EML lub ZIP',
  ),
  db: m('the venue file; without it a form is blank', 'plik giełdy; bez niego formularz jest pusty'),
  date: m(
    'the day, or the first of a range, as 2017-06-13; by default the venue’s today',
    'dzień albo początek okresu, np. 2017-06-13; domyślnie bieżący dzień giełdy',
  ),
  to: m('the last day of a range', 'ostatni dzień okresu'),
  id: m('the deal, case, notice or other record', 'transakcja pozasesyjna, sprawa, powiadomienie lub inny zapis'),
  member: m('the member’s code', 'kod członka'),
  instrument: m('the instrument’s code', 'kod instrumentu'),
  part: m(
    'which of the record’s papers: its recipient, form or market',
    'który z dokumentów: adresat, formularz lub rynek',
  ),
}

export function define(command: Command, terminal: Terminal): void {
  const { t } = terminal
  command
    .description(t(TEXT.description))
    .argument('[paper]', t(TEXT.paper))
    .option('--list', t(TEXT.list))
    .option('--out <file>', t(TEXT.out))
    .option('--db <path>', t(TEXT.db))
    .option('--date <date>', t(TEXT.date))
    .option('--to <date>', t(TEXT.to))
    .option('--id <id>', t(TEXT.id))
    .option('--member <code>', t(TEXT.member))
    .option('--part <part>', t(TEXT.part))
    .option('--instrument <code>', t(TEXT.instrument))
    .action(async (paper: string | undefined, options: PrintOptions) => {
      const { listPapers, printPaper } = await import('../print.ts')
      if (options.list) listPapers(terminal)
      else await printPaper(paper, options, terminal)
    })
}
