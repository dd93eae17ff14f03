import { extname } from 'node:path'
import { incidentsFrom } from '#main/engine/decisions/incidents.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Row } from '#main/store/journal.ts'
import { Problem } from '#shared/problem.ts'
import { incidentKey } from '#shared/records/incidents.ts'
import type { Scan } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { addDays, endOfDay, startOfDay } from '#shared/time.ts'
import { bullets, column, facts, heading, paragraph, signatures, table } from './blocks.ts'
import { compose } from './compose.ts'
import { dailyFiles } from './daily.ts'
import { fileStem, safePart } from './file-names.ts'
import { incidentReport } from './incident/report.ts'
import type { Paper, Params } from './paper.ts'
import { periodOf, together } from './parts.ts'
import type { ArchiveEntry } from './render/job.ts'
import { rulesInForce } from './reports/rules-in-force.ts'
import { yieldToEventLoop, rowsOn, type Source } from './source.ts'
import { WORDS } from './words.ts'

/** An archive is made in memory, and travels to the desk as one message. */
const LARGEST_MB = 300
/** An incident that reaches into the period may have been recorded long before it. */
const INCIDENT_DAYS = 366

const TEXT = {
  entries: m('Journal entries', 'Wpisy dziennika'),
  span: m('no. {first} to no. {last}', 'od nr {first} do nr {last}'),
  before: m('Hash before the first of them', 'Skrót przed pierwszym z nich'),
  after: m('Hash of the last of them', 'Skrót ostatniego z nich'),
  head: m('The journal’s last entry', 'Ostatni wpis dziennika'),
  headHash: m('The journal’s last hash', 'Ostatni skrót dziennika'),
  contents: m('What the archive holds', 'Zawartość archiwum'),
  journal: m(
    'journal.jsonl: the period’s entries, one to a line, exactly as they are stored.',
    'journal.jsonl: wpisy z tego okresu, po jednym w wierszu, dokładnie w postaci, w jakiej są przechowywane.',
  ),
  papers: m(
    'papers: the rules in force on the first day, with their later changes; a report on each suspension, outage and downtime; and each day’s reports and notices.',
    'papers: zasady obowiązujące pierwszego dnia wraz z późniejszymi zmianami, raport z każdego zawieszenia, awarii i przerwy w działaniu oraz raporty i powiadomienia z każdego dnia.',
  ),
  scans: m('scans: the scans listed below.', 'scans: skany wymienione poniżej.'),
  sums: m(
    'SHA256SUMS: the SHA-256 of every other file, to be checked with “sha256sum -c SHA256SUMS”.',
    'SHA256SUMS: skrót SHA-256 każdego z pozostałych plików, do sprawdzenia poleceniem „sha256sum -c SHA256SUMS”.',
  ),
  chain: m(
    'To check an entry, take the SHA-256 of five lines of UTF-8 text: the previous entry’s hash; the JSON array of its seq, at, sender, requestId and engine; its command; its events; and its refusal, or nothing.',
    'Aby sprawdzić wpis, należy obliczyć SHA-256 z pięciu wierszy tekstu UTF-8: skrótu poprzedniego wpisu; tablicy JSON z jego pól seq, at, sender, requestId i engine; pola command; pola events; pola refusal albo pustego wiersza.',
  ),
  withheld: m(
    'Entry no. 1 is given without its command and events: they hold the seed of the venue’s draws, which must not be known while it trades. The chain is checked from that entry’s hash.',
    'Wpis nr 1 podano bez polecenia i zdarzeń: zawierają one ziarno losowań giełdy, które nie może być znane, dopóki trwa obrót. Łańcuch sprawdza się od skrótu tego wpisu.',
  ),
  scanList: m('Scans', 'Skany'),
  of: m('Belongs to', 'Dotyczy'),
  file: m('File', 'Plik'),
  scanLost: m(
    'The scan “{name}” is missing from the venue file. Check the file with “parkiet verify”.',
    'W pliku giełdy brakuje skanu „{name}”. Sprawdź plik poleceniem „parkiet verify”.',
  ),
  tooLarge: m(
    'The period’s journal and scans are over {most} MB. Make several inspection files, each for a shorter period.',
    'Dziennik i skany z tego okresu przekraczają {most} MB. Przygotuj kilka archiwów, każde za krótszy okres.',
  ),
}

function scanPath({ number, name }: Scan & { number: number }): string {
  const extension = /^\.[a-z]{3,4}$/i.test(extname(name)) ? extname(name) : ''
  return `scans/${number}_${safePart(name.slice(0, name.length - extension.length))}${extension}`
}

/** AUC-5: whoever knew a live venue's seed could foresee its draws. */
const holdsLiveSeed = ({ state }: Source, seq: number): boolean => seq === 1 && state.profile.mode === 'live'

const rowAt = ({ journal }: Source, seq: number): Row | undefined => [...journal.rows(seq, seq)][0]

/** The papers that belong to no single day. */
function periodPapers(state: State, { date, to }: Params): [Paper, Params][] {
  const incidents = incidentsFrom(state, addDays(date, -INCIDENT_DAYS)).filter(
    ({ since, until }) => since < endOfDay(to) && (until ?? Infinity) > startOfDay(date),
  )
  return [
    [rulesInForce, { date, to: date }],
    ...incidents.map((incident): [Paper, Params] => [incidentReport, { date, to, id: incidentKey(incident) }]),
  ]
}

/** `papers` are those whose daily copies go into the archive. */
export const inspectionPaper = (papers: readonly Paper[]): Paper => ({
  name: 'inspection',
  title: m('Inspection file, for KNF', 'Akta do kontroli KNF'),
  about: m(
    'One ZIP archive with a period’s journal, papers and scans. Its cover sheet gives the journal’s last hash.',
    'Jedno archiwum ZIP z dziennikiem, dokumentami i skanami z danego okresu. Karta tytułowa podaje ostatni skrót dziennika.',
  ),
  group: 'supervision',
  formats: ['zip', 'pdf'],
  period: 'range',

  build(source, params) {
    const { state, journal } = source
    const head = journal.head()
    const first = journal.firstFrom(startOfDay(params.date))
    const last = Math.min(head.seq, journal.firstFrom(endOfDay(params.to)))
    return {
      subtitle: periodOf(params),
      blocks: [
        facts(
          [TEXT.entries, sentence(TEXT.span, { first: String(first), last: String(last) })],
          [TEXT.before, rowAt(source, first - 1)?.hash ?? null],
          [TEXT.after, rowAt(source, last)?.hash ?? null],
          [TEXT.head, { serial: head.seq }],
          [TEXT.headHash, head.hash],
        ),
        heading(TEXT.contents),
        bullets(TEXT.journal, TEXT.papers, TEXT.scans, TEXT.sums),
        paragraph(TEXT.chain, 'small'),
        ...(holdsLiveSeed(source, first) ? [paragraph(TEXT.withheld, 'small')] : []),
        table(
          state.records.scans.onDates(params.date, params.to),
          [
            column(WORDS.dateTime, ({ attachedAt }) => ({ dateTime: attachedAt })),
            column(TEXT.of, ({ thing, id, part }) => together([{ term: `thing.${thing}` }, id, part], ' ')),
            column(TEXT.file, scanPath),
            column('SHA-256', ({ sha256 }) => sha256),
          ],
          { title: TEXT.scanList },
        ),
        signatures({ label: WORDS.chair }),
      ],
    }
  },

  // Its first step reads the journal's end in the same turn as the cover sheet did, so the two agree.
  async archive(source, { date, to }, language) {
    const scans = source.state.records.scans.onDates(date, to)
    let size = scans.reduce((sum, scan) => sum + scan.bytes, 0)
    const lines: Buffer[] = []
    for await (const row of rowsOn(source, date, to)) {
      const shown = holdsLiveSeed(source, row.seq) ? { ...row, command: null, events: null } : row
      const line = Buffer.from(`${JSON.stringify(shown)}\n`)
      size += line.length
      if (size > LARGEST_MB * 2 ** 20) throw new Problem(TEXT.tooLarge, { most: LARGEST_MB })
      lines.push(line)
    }
    const entries: ArchiveEntry[] = [{ path: 'journal.jsonl', source: Buffer.concat(lines) }]
    for (const [paper, params] of periodPapers(source.state, { date, to })) {
      await yieldToEventLoop(source)
      const document = await compose(source, paper, params)
      const path = `papers/${fileStem(source.state, paper, params)}.pdf`
      entries.push({ path, source: { document, format: 'pdf', language } })
    }
    for (const day of source.state.records.days.onDates(date, to)) {
      const files = await dailyFiles(source, papers, day.date, language)
      entries.push(...files.map((file) => ({ ...file, path: `papers/${day.date}/${file.path}` })))
    }
    for (const scan of scans) {
      await yieldToEventLoop(source)
      const bytes = source.attachments.get(scan.sha256)
      if (!bytes) throw new Problem(TEXT.scanLost, { name: scan.name })
      entries.push({ path: scanPath(scan), source: bytes })
    }
    return entries
  },
})
