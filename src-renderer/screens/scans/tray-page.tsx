import { useCallback, type ReactNode } from 'react'
import { bytesOf, Loading, ProblemCallout, request, useFetched, useT, type Warning } from '#renderer/kit/index.ts'
import { readMethod } from '#shared/api/rehearsal.ts'
import { pageFileMethod, type TrayLine } from '#shared/api/tray.ts'
import { m } from '#shared/text/message.ts'
import { WHERE_FROM } from '#shared/tray/words.ts'
import { Viewer } from './viewer/viewer.tsx'

const FROM_REHEARSAL = m(
  'This page was printed in a rehearsal, and you are recording it in the live venue.',
  'Tę stronę wydrukowano podczas próby, a zapisujesz ją na giełdzie rzeczywistej.',
)

/** For whoever types a page in although its code was refused. */
export const codeWarningsOf = (line: TrayLine | null): Warning[] => [line?.refused === 'rehearsal' && FROM_REHEARSAL]

async function fetchPage(number: number, letter: string | null): Promise<{ content: Blob; mediaType: string }> {
  const { base64, mediaType } = await request(pageFileMethod, { number })
  // A drill's fax that is seen here need not be opened in the inbox too.
  if (letter !== null) request(readMethod, { letter }).catch(() => {})
  return { content: new Blob([bytesOf(base64)]), mediaType }
}

interface TrayPageViewerProps {
  page: Pick<TrayLine, 'number' | 'name' | 'page'> & { letter?: string | null }
  actions?: ReactNode
}

export function TrayPageViewer({
  page: { number, name, page, letter = null },
  actions,
}: TrayPageViewerProps): ReactNode {
  const t = useT()
  const { data, problem, isWaiting } = useFetched(useCallback(() => fetchPage(number, letter), [number, letter]))
  if (problem && !isWaiting) return <ProblemCallout problem={problem} />
  if (!data || isWaiting) return <Loading />
  return <Viewer scan={{ ...data, name: t(WHERE_FROM, { name, page }), pages: 1 }} actions={actions} />
}
