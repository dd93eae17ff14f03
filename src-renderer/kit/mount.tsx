import '@fontsource-variable/inter'
import './styles/tokens.css'
import './styles/base.css'
import './styles/layout.css'
import './styles/controls.css'
import './styles/fields.css'
import './styles/table.css'
import './styles/status.css'
import './styles/overlays.css'
import './styles/top-bar.css'
import { StrictMode, useLayoutEffect, type ReactNode } from 'react'
import { I18nProvider } from 'react-aria-components'
import { createRoot } from 'react-dom/client'
import { usePreferences } from '../stores/preferences.ts'
import { watchClicks } from './double-click.ts'
import { ErrorBoundary } from './error-boundary.tsx'
import { toastProblem, Toasts } from './toast.tsx'

function Root({ children }: { children: ReactNode }): ReactNode {
  const { language, theme } = usePreferences()
  useLayoutEffect(() => {
    document.documentElement.lang = language
    document.documentElement.dataset.theme = theme
  }, [language, theme])
  return (
    <I18nProvider locale={language === 'pl' ? 'pl-PL' : 'en-GB'}>
      <ErrorBoundary>{children}</ErrorBoundary>
      <Toasts />
    </I18nProvider>
  )
}

/** Draws a page in `#root`, with the kit's styles, language, theme and toasts. */
export function mountPage(page: ReactNode): void {
  addEventListener('unhandledrejection', (event) => toastProblem(event.reason))
  watchClicks()
  createRoot(document.querySelector('#root') ?? document.body).render(
    <StrictMode>
      <Root>{page}</Root>
    </StrictMode>,
  )
}
