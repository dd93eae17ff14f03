import { useRef, useState } from 'react'
import { base64Of, problemOf, request, toast, useCurrentVenue } from '#renderer/kit/index.ts'
import { attachScanMethod, inspectScanMethod, type ScanFacts, type ScanPlace } from '#shared/api/scans.ts'
import { checkScanSize } from '#shared/files/limits.ts'
import { tellRefusal } from '#shared/refusals/index.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'

const NOT_ATTACHED = m(
  'The scan {name} was not attached; attach it again on the record’s page. {cause}',
  'Nie dołączono skanu {name}; dołącz go ponownie na stronie sprawy. {cause}',
)

export interface ChosenScan extends ScanFacts {
  /** A copy, since the file may be moved while the form is typed. */
  content: Blob
  name: string
}

/** A scan that is shown but not yet in the venue file. */
export interface ScanDraft {
  chosen: ChosenScan | null
  isReading: boolean
  /** Why the last file was not taken. */
  problem: Sentence | null
  choose: (file: File) => void
  clear: () => void
  /** Never rejects: a toast says why it failed. It is true if nothing is left to attach. */
  attach: (place: ScanPlace) => Promise<boolean>
}

async function inspected(file: File): Promise<ChosenScan> {
  checkScanSize(file.size)
  const content = new Blob([await file.arrayBuffer()])
  const facts = await request(inspectScanMethod, { base64: await base64Of(content) })
  return { ...facts, content, name: file.name.trim().slice(-255) || 'scan' }
}

async function attached({ content, name }: ChosenScan, place: ScanPlace, venue: string | undefined): Promise<boolean> {
  let cause: Sentence
  try {
    const answer = await request(attachScanMethod, { ...place, name, base64: await base64Of(content) }, venue)
    if (answer.ok) return true
    cause = tellRefusal(answer.refusal)
  } catch (error) {
    cause = problemOf(error)
  }
  toast(sentence(NOT_ATTACHED, { name, cause }), 'danger')
  return false
}

export function useScanDraft(): ScanDraft {
  const [state, setState] = useState<Pick<ScanDraft, 'chosen' | 'isReading' | 'problem'>>({
    chosen: null,
    isReading: false,
    problem: null,
  })
  /** The form may be confirmed while its scan is still being read. */
  const latest = useRef<Promise<ChosenScan | null>>(Promise.resolve(null))

  function choose(file: File): void {
    const earlier = latest.current
    const settle = (chosen: ChosenScan | null, problem: Sentence | null): ChosenScan | null => {
      if (latest.current === reading) setState({ chosen, problem, isReading: false })
      return chosen
    }
    const reading: Promise<ChosenScan | null> = inspected(file).then(
      (chosen) => settle(chosen, null),
      async (error: unknown) => settle(await earlier, problemOf(error)),
    )
    latest.current = reading
    setState((last) => ({ ...last, isReading: true, problem: null }))
  }

  function clear(): void {
    latest.current = Promise.resolve(null)
    setState({ chosen: null, isReading: false, problem: null })
  }

  async function attach(place: ScanPlace): Promise<boolean> {
    const venue = useCurrentVenue.getState().id
    const chosen = await latest.current
    return chosen ? attached(chosen, place, venue) : true
  }

  return { ...state, choose, clear, attach }
}
