import { useEffect } from 'react'
import { request, toastProblem, useCurrentVenue, useIsWritable, useT } from '#renderer/kit/index.ts'
import { collectFaxesMethod } from '#shared/api/tray.ts'
import { useRehearsal } from './use-rehearsal.ts'

/** Has each of a rehearsal's faxes put in the tray as it comes. */
export function FaxMachine(): null {
  const { language } = useT()
  const venue = useCurrentVenue(({ id }) => id)
  const isWritable = useIsWritable()
  const rehearsal = useRehearsal()
  // An entry in the journal would start an exam's clock during its briefing.
  const faxes = rehearsal?.hasBegun ? rehearsal.letters.filter(({ via }) => via === 'fax').length : 0
  useEffect(() => {
    let isWanted = true
    if (isWritable && faxes > 0)
      request(collectFaxesMethod, { language }, venue).catch((error: unknown) => isWanted && toastProblem(error))
    return () => {
      isWanted = false
    }
  }, [faxes, isWritable, language, venue])
  return null
}
