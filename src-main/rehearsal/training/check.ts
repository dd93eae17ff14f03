import { isDeepStrictEqual } from 'node:util'
import { ENGINE_VERSION } from '#main/engine/engine.ts'
import { readRunningVenue, type VenueReader } from '#main/store/venue-reader.ts'
import { verifyVenue } from '#main/store/verify.ts'
import { GRADES } from '#shared/rehearsal/debrief.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { TrainingRecord } from '#shared/training/record.ts'
import { recordOf, sealedRecordOf } from './record.ts'
import { sittingOf } from './sitting.ts'

const TEXT = {
  otherJournal: m(
    'The file’s journal is not the one that the record was made from.',
    'Dziennik w pliku nie jest tym, z którego powstał zapis.',
  ),
  otherResult: m(
    'Replayed, the file gives “{grade}” with {score} points, which is not what the record says.',
    'Po odtworzeniu plik daje ocenę „{grade}” i {score} pkt, a zapis podaje co innego.',
  ),
  otherRecord: m(
    'The record’s name, date, drill or aids differ from those in its file.',
    'Nazwisko, data, ćwiczenie albo pomoce w zapisie różnią się od tych w jego pliku.',
  ),
}

function difference(record: TrainingRecord, venue: VenueReader): Sentence | null {
  const last = venue.journal.row(record.end.entries)
  if (last?.hash !== record.end.hash) return sentence(TEXT.otherJournal)
  const sitting = sittingOf(venue.settings)
  // Another version may mark by other standards, so, as in `verify`, only its own are marked again.
  if (last.engine === ENGINE_VERSION) {
    const again = sitting && recordOf(venue, sitting, record.endedAt, record.end.calls)
    if (again && !isDeepStrictEqual(again.result, record.result))
      return sentence(TEXT.otherResult, { grade: sentence(GRADES[again.result.grade]), score: again.result.score })
    if (!isDeepStrictEqual(again, record)) return sentence(TEXT.otherRecord)
  }
  return isDeepStrictEqual(sealedRecordOf(venue.settings), record) ? null : sentence(TEXT.otherRecord)
}

/** Runs the file's commands again, marks the drill anew, and says how that differs from the record. */
export function faultOf(record: TrainingRecord, path: string): Sentence | null {
  const { fault, entries } = verifyVenue(path, record.file)
  if (fault) return fault
  if (entries < record.end.entries) return sentence(TEXT.otherJournal)
  const venue = readRunningVenue(path, { seq: record.end.entries, at: 0 })
  try {
    return difference(record, venue)
  } finally {
    venue.close()
  }
}
