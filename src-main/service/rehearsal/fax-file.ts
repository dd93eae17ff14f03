import type { State } from '#main/engine/state/state.ts'
import { faxOf } from '#main/papers/rehearsal/fax.ts'
import { renderInWorker } from '#main/papers/render/in-worker.ts'
import type { SentLetter } from '#main/rehearsal/world/script.ts'
import { formatClock } from '#shared/text/format.ts'
import type { Language } from '#shared/text/message.ts'

export async function faxFileOf(
  state: State,
  letter: SentLetter,
  language: Language,
): Promise<{ name: string; mediaType: string; bytes: Uint8Array }> {
  const document = faxOf(state, letter, language)
  const [bytes = new Uint8Array()] = await renderInWorker([{ document, format: 'pdf', language }])
  const name = `fax-${formatClock(letter.at).slice(0, 5).replace(':', '')}-${letter.id}.pdf`
  return { name, mediaType: 'application/pdf', bytes }
}
