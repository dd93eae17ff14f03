import { parentPort, workerData } from 'node:worker_threads'
import { readRunningVenue } from '#main/store/venue-reader.ts'
import { firstOf } from '#main/store/word-index.ts'
import type { Backlog, WordedStretch } from './indexer.ts'
import { storyContext } from './lines.ts'
import { Vocabulary } from './words.ts'

const { path, from, until } = workerData as Backlog
const venue = readRunningVenue(path, null)
const context = storyContext('en', venue.state)
for (let stretch = from; stretch < until; stretch++) {
  const vocabulary = new Vocabulary()
  for (const _ of vocabulary.read(venue.journal, firstOf(stretch), firstOf(stretch + 1) - 1, context));
  parentPort?.postMessage({ stretch, words: vocabulary.text } satisfies WordedStretch)
}
venue.close()
