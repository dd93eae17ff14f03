import { useEffect, useMemo, useState } from 'react'
import { toastProblem, useT } from '../kit/index.ts'
import type { Pages } from './book.ts'
import { searchManual, type Hit } from './search.ts'

/** What the manual has for a query. Its text is fetched only once something is asked. */
export function useManualHits(query: string): Hit[] {
  const { language } = useT()
  const [pages, setPages] = useState<Pages>({})
  const isAsked = query.trim() !== ''
  useEffect(() => {
    if (isAsked) import('./files.ts').then(({ PAGES }) => setPages(PAGES), toastProblem)
  }, [isAsked])
  return useMemo(() => searchManual(pages, language, query), [pages, language, query])
}
