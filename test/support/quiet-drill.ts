import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** Adds a drill in which nothing is asked, whatever the seed: doing nothing passes it, and a suspension fails it. */
export function addQuietDrill(dataFolder: string, id: string, title: string): void {
  const drill = {
    title,
    summary: 'Nothing happens.',
    briefing: 'Wait.',
    date: '2017-06-20',
    start: '07:10',
    end: '07:55',
  }
  mkdirSync(join(dataFolder, 'drills'), { recursive: true })
  writeFileSync(join(dataFolder, 'drills', `${id}.json`), JSON.stringify(drill))
}
