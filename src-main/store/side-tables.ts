import { hash } from 'node:crypto'
import type { Database } from 'better-sqlite3'
import type { z } from 'zod'
import { explained } from './problems.ts'

/** Scans, by their SHA-256. The journal holds the hashes, so it vouches for these too. */
export class Attachments {
  readonly #db: Database

  constructor(db: Database) {
    this.#db = db
  }

  /** Returns the hash. */
  put(bytes: Uint8Array): string {
    const sha256 = hash('sha256', bytes)
    explained(this.#db.name, () =>
      this.#db.prepare('INSERT OR IGNORE INTO attachments VALUES (?, ?)').run(sha256, bytes),
    )
    return sha256
  }

  get(sha256: string): Buffer | undefined {
    return this.#db.prepare<[string], { bytes: Buffer }>('SELECT bytes FROM attachments WHERE sha256 = ?').get(sha256)
      ?.bytes
  }
}

/** What belongs to a venue but is no part of its record, such as a rehearsal's speed. */
export class Settings {
  readonly #db: Database

  constructor(db: Database) {
    this.#db = db
  }

  /** Undefined if it is not set, or does not fit. */
  get<Value>(name: string, schema: z.ZodType<Value>): Value | undefined {
    const row = this.#db.prepare<[string], { value: string }>('SELECT value FROM settings WHERE name = ?').get(name)
    return row && schema.safeParse(JSON.parse(row.value)).data
  }

  /** Each name with its JSON. */
  all(): [name: string, json: string][] {
    return this.#db.prepare<[], [string, string]>('SELECT name, value FROM settings').raw().all()
  }

  set(name: string, value: unknown): void {
    explained(this.#db.name, () =>
      this.#db.prepare('INSERT OR REPLACE INTO settings VALUES (?, ?)').run(name, JSON.stringify(value)),
    )
  }
}
