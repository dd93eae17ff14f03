// The first click of a double click may remove a row or open a dialog, and so put another control under the second.

const HASTY_MS = 500
const SAME_SPOT_PIXELS = 12
const CONTROLS = 'button, a, label'

interface Click {
  event: MouseEvent
  control: Element | null
  isHasty: boolean
}

let last: Click | null = null

/** Whether the press under way is the second half of a double click. */
export const isSecondClick = (): boolean => last !== null && last.event.detail > 1

/** Likewise, and also a double click too shaky for the system to count. For what acts without asking. */
export const isHastyClick = (): boolean => isSecondClick() || last?.isHasty === true

function onClick(event: MouseEvent): void {
  // A key press and a label's echo are clicks too, of no count.
  if (event.detail === 0) return
  const before = last
  const control = event.target instanceof Element ? event.target.closest(CONTROLS) : null
  const isHasty =
    before !== null &&
    event.timeStamp - before.event.timeStamp < HASTY_MS &&
    Math.hypot(event.clientX - before.event.clientX, event.clientY - before.event.clientY) < SAME_SPOT_PIXELS
  last = { event, control, isHasty }
  // What the browser would do by itself: send a form, follow a link, tick a box.
  if (isSecondClick() && control && (control !== before?.control || control.matches('[type=submit]')))
    event.preventDefault()
}

export function watchClicks(): void {
  addEventListener('click', onClick, { capture: true })
  for (const fresh of ['keydown', 'pointercancel']) addEventListener(fresh, () => (last = null), { capture: true })
}
