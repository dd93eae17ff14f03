import type { Database } from 'better-sqlite3'
import { explained } from './problems.ts'

// A cache that says which stretches of the journal can hold a piece of text. It is written apart from the commits and
// may lag behind them. It holds each stretch's distinct words, which is far less than its sentences.

const ENTRIES_PER_STRETCH = 256
/** Stretches are numbered from 0. */
export const stretchOf = (seq: number): number => Math.floor((seq - 1) / ENTRIES_PER_STRETCH)
export const firstOf = (stretch: number): number => stretch * ENTRIES_PER_STRETCH + 1

/** A text must hold one piece of each list. */
export type Sought = string[][]

const TABLES = `
  DROP TABLE IF EXISTS journal_words;
  DROP TABLE IF EXISTS journal_words_reach;
  CREATE VIRTUAL TABLE journal_words USING fts5(words, content = '', columnsize = 0, tokenize = 'trigram case_sensitive 1');
  CREATE TABLE journal_words_reach (wording TEXT NOT NULL, stretches INTEGER NOT NULL) STRICT;
  INSERT INTO journal_words_reach VALUES ('', 0)`
const TRIGRAMS =
  'CREATE VIRTUAL TABLE IF NOT EXISTS temp.journal_trigrams USING fts5vocab(main, journal_words, instance)'

/** A piece with more spellings than this is not looked up: every stretch may hold it. */
const MOST_SPELLINGS = 24
const UNSTORABLE = /[\0\p{Cs}\ufffd-\uffff]/u

const quoted = (piece: string): string => `"${piece.replaceAll('"', '""')}"`

export class WordIndex {
  readonly #db: Database
  readonly #wording: string

  /** An index of another `wording` counts as none. */
  constructor(db: Database, wording: string) {
    this.#db = db
    this.#wording = wording
  }

  /** How many it holds, from the first on. */
  stretches(): number {
    if (!this.#db.prepare(`SELECT 1 FROM sqlite_schema WHERE name = 'journal_words_reach'`).get()) return 0
    const reach = this.#db.prepare<[string], number>('SELECT stretches FROM journal_words_reach WHERE wording = ?')
    return reach.pluck().get(this.#wording) ?? 0
  }

  /** Stretches are added in order; any other is ignored. */
  add(stretch: number, words: string): void {
    const db = this.#db
    const add = db.transaction(() => {
      if (stretch !== this.stretches()) return
      if (stretch === 0) db.exec(TABLES)
      // The blanks let the last letter begin a trigram too.
      const text = `${words.split(UNSTORABLE).join(' ')}  `
      db.prepare('INSERT INTO journal_words (rowid, words) VALUES (?, ?)').run(BigInt(stretch), text)
      db.prepare('UPDATE journal_words_reach SET wording = ?, stretches = ?').run(this.#wording, stretch + 1)
    })
    explained(db.name, add)
  }

  /** Returns a function that gives the last stretch, up to one that it holds, that can have what is sought; or -1. */
  finder(sought: Sought): (upTo: number) => number {
    const lists = sought
      .map((pieces) => pieces.flatMap((piece) => this.#spellings(piece)))
      .filter((spellings): spellings is string[] => spellings.length <= MOST_SPELLINGS && !spellings.includes(null))
    if (lists.length === 0) return (upTo) => upTo
    if (lists.some((spellings) => spellings.length === 0)) return () => -1
    const query = lists.map((spellings) => `(${spellings.map(quoted).join(' OR ')})`).join(' AND ')
    const last = this.#db.prepare<[string, bigint], number>(
      'SELECT rowid FROM journal_words WHERE journal_words MATCH ? AND rowid <= ? ORDER BY rowid DESC LIMIT 1',
    )
    return (upTo) => last.pluck().get(query, BigInt(upTo)) ?? -1
  }

  /** A piece shorter than a trigram is looked up as the trigrams that begin with it. Null if it cannot be looked up. */
  #spellings(piece: string): (string | null)[] {
    if (UNSTORABLE.test(piece)) return [null]
    if (Array.from(piece).length >= 3) return [piece]
    const next = this.#db
      .exec(TRIGRAMS)
      .prepare<[string], string>('SELECT term FROM journal_trigrams WHERE term >= ? LIMIT 1')
    const trigrams: string[] = []
    let trigram = next.pluck().get(piece)
    while (trigram?.startsWith(piece) && trigrams.push(trigram) <= MOST_SPELLINGS) trigram = next.get(`${trigram} `)
    return trigrams
  }
}
