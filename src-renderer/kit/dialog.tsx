import { X } from 'lucide-react'
import { createContext, use, type PointerEvent, type ReactNode } from 'react'
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components'
import { create } from 'zustand'
import { useCurrentVenue } from '../stores/current-venue.ts'
import { Button, type ButtonProps } from './button.tsx'
import { COMMON } from './common.ts'
import { ErrorBoundary } from './error-boundary.tsx'
import { useT, type Words } from './words.ts'
import { Form } from './form.tsx'

interface OpenDialog {
  id: string | number
  element: ReactNode
}

const useOpenDialogs = create<readonly OpenDialog[]>(() => [])
let lastId = 0

export const closeDialogs = (): void => useOpenDialogs.setState([], true)

// What was typed for one venue must never be confirmed in another.
useCurrentVenue.subscribe(closeDialogs)

/**
 * Shows a component that renders a {@link Dialog}, from any handler. It stays open whatever becomes of the row or
 * screen that opened it. A dialog with a `name` is not opened twice.
 */
export function openDialog(element: ReactNode, name?: string): void {
  const id = name ?? ++lastId
  useOpenDialogs.setState((all) => (all.some((open) => open.id === id) ? all : [...all, { id, element }]), true)
}

/** The name of the dialog in front, if it has one. */
export function topDialogName(): string | undefined {
  const id = useOpenDialogs.getState().at(-1)?.id
  return typeof id === 'string' ? id : undefined
}

/** As a form's `refreshOn`, for one whose consequence a dialog opened over it can change. */
export const useDialogCount = (): number => useOpenDialogs((all) => all.length)

const CloseContext = createContext<() => void>(() => {})

/** Closes the dialog that {@link openDialog} put this component in. */
export const useCloseDialog = (): (() => void) => use(CloseContext)

/** Where opened dialogs are drawn: once on a page, inside its sign-in. */
export function Dialogs(): ReactNode {
  return useOpenDialogs().map(({ id, element }) => (
    <CloseContext key={id} value={() => useOpenDialogs.setState((all) => all.filter((open) => open.id !== id), true)}>
      <ErrorBoundary>{element}</ErrorBoundary>
    </CloseContext>
  ))
}

export interface DialogProps {
  title: Words
  /** 440, 620, 940 pixels, or the whole window. */
  size?: 'small' | 'medium' | 'large' | 'full'
  /** Needed only if the dialog was not shown by {@link openDialog}. */
  onClose?: () => void
  /** Makes the dialog a form: Enter, or a `submit` button in the footer, calls this once every field is valid. */
  onSubmit?: () => void
  footer?: ReactNode
  /** No padding. */
  flush?: boolean
  children: ReactNode
}

/** A preview or a field's error that arrives during a click must not move the button from under it. */
function holdStill({ currentTarget }: PointerEvent): void {
  const modal = currentTarget.closest<HTMLElement>('.modal')
  if (!modal) return
  modal.style.height = `${modal.offsetHeight}px`
  const pressed = new AbortController()
  const release = (): void => {
    pressed.abort()
    setTimeout(() => modal.style.removeProperty('height'))
  }
  for (const end of ['pointerup', 'pointercancel'])
    addEventListener(end, release, { capture: true, signal: pressed.signal })
}

/** Open for as long as it is rendered. A click outside does not close it, so that nothing typed is lost by accident. */
export function Dialog({ title, size = 'medium', onClose, onSubmit, footer, flush, children }: DialogProps): ReactNode {
  const t = useT()
  const closeOpened = useCloseDialog()
  const close = onClose ?? closeOpened
  const content = (
    <>
      <div className={flush ? 'dialog-body dialog-flush' : 'dialog-body'}>{children}</div>
      {footer && (
        <div className="dialog-footer" onPointerDownCapture={holdStill}>
          {footer}
        </div>
      )}
    </>
  )
  return (
    <ModalOverlay className="overlay" isOpen onOpenChange={close}>
      <Modal className={`modal modal-${size}`}>
        <AriaDialog className="dialog">
          <Heading slot="title" className="dialog-title">
            {t(title)}
          </Heading>
          {onSubmit ? (
            <Form className="dialog-form" onSubmit={onSubmit}>
              {content}
            </Form>
          ) : (
            content
          )}
          <Button className="dialog-close" variant="quiet" aria-label={t(COMMON.close)} icon={X} onPress={close} />
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  )
}

type DialogButtonsProps = ButtonProps & { leave?: Words; onLeave?: () => void }

/** The usual footer: the way out, and the form's submit button. */
export function DialogButtons({ leave = COMMON.cancel, onLeave, ...confirm }: DialogButtonsProps): ReactNode {
  const close = useCloseDialog()
  return (
    <>
      <Button label={leave} onPress={onLeave ?? close} />
      <Button type="submit" variant="primary" {...confirm} />
    </>
  )
}
