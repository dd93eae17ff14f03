import { X } from 'lucide-react'
import type { ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { create } from 'zustand'
import { m } from '#shared/text/message.ts'
import { problemOf } from '../connection/index.ts'
import type { Tone } from './classes.ts'
import { TONE_ICONS } from './status.tsx'
import { useT, type Words } from './words.ts'

interface Toast {
  id: number
  words: Words
  tone: Tone
  detail?: ReactNode
}

const useToasts = create<readonly Toast[]>(() => [])
const MOST_SHOWN = 3
const BRIEFLY_MS = 4000
const AT_LENGTH_MS = 15_000
let lastId = 0

const dismiss = (id: number): void => useToasts.setState((all) => all.filter((shown) => shown.id !== id), true)

/** For a message with placeholders, pass `sentence(MESSAGE, values)`. */
export function toast(words: Words, tone: Tone = 'success', detail?: ReactNode): void {
  const id = ++lastId
  // A new toast replaces any success toast, and any with the same text.
  const stays = (shown: Toast): boolean =>
    shown.tone !== 'success' && JSON.stringify(shown.words) !== JSON.stringify(words)
  useToasts.setState((all) => [...all.filter(stays), { id, words, tone, detail }].slice(-MOST_SHOWN), true)
  setTimeout(() => dismiss(id), tone === 'danger' || tone === 'warning' ? AT_LENGTH_MS : BRIEFLY_MS)
}

/** For when what was refused has since been done. */
export const dismissProblems = (): void =>
  useToasts.setState((all) => all.filter(({ tone }) => tone !== 'danger'), true)

export const toastProblem = (error: unknown): void => toast(problemOf(error), 'danger')

/** Dialogs keep clear of the strip, however many lines it takes. */
function publishHeight(strip: HTMLElement): () => void {
  const observer = new ResizeObserver(() =>
    document.body.style.setProperty('--toasts-height', `${strip.offsetHeight}px`),
  )
  observer.observe(strip)
  return () => observer.disconnect()
}

export function Toasts(): ReactNode {
  const t = useT()
  const toasts = useToasts()
  return createPortal(
    // The data attribute keeps toasts readable and clickable while a dialog is open.
    <section
      ref={publishHeight}
      className="toasts"
      aria-live="polite"
      aria-label={t(m('Messages', 'Komunikaty'))}
      data-react-aria-top-layer
    >
      {toasts.map(({ id, words, tone, detail }) => {
        const Icon = TONE_ICONS[tone]
        return (
          <div key={id} className={`toast tone-${tone}`}>
            <Icon />
            <p>
              {t(words)} {detail}
            </p>
            <button type="button" aria-label={t(m('Dismiss', 'Ukryj'))} onClick={() => dismiss(id)}>
              <X />
            </button>
          </div>
        )
      })}
    </section>,
    document.body,
  )
}
