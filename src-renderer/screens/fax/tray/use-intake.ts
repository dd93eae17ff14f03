import { useState } from 'react'
import { base64Of, problemOf, request, toast, useCurrentVenue } from '#renderer/kit/index.ts'
import { takeFileMethod } from '#shared/api/tray.ts'
import { checkScanSize } from '#shared/files/limits.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'

const NOT_TAKEN = m('{name} was not taken. {cause}', 'Nie przyjęto pliku {name}. {cause}')

/** Sends files to the tray, one after another. `refusals` are those of the last drop. */
export function useIntake(): { take: (files: File[]) => void; refusals: Sentence[] } {
  const [refusals, setRefusals] = useState<Sentence[]>([])
  async function send(files: File[]): Promise<void> {
    const venue = useCurrentVenue.getState().id
    setRefusals([])
    for (const file of files.toSorted((a, b) => a.name.localeCompare(b.name, 'pl', { numeric: true }))) {
      const name = file.name.trim().slice(-255) || 'scan'
      try {
        checkScanSize(file.size)
        await request(takeFileMethod, { name, base64: await base64Of(file) }, venue)
      } catch (error) {
        const refusal = sentence(NOT_TAKEN, { name, cause: problemOf(error) })
        setRefusals((earlier) => [...earlier, refusal])
        // The chair may have gone to another screen meanwhile.
        toast(refusal, 'danger')
      }
    }
  }
  return { take: (files) => void send(files), refusals }
}
