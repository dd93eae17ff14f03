// The first click of a double click may remove a row or open a dialog, and so put another control under the second.

const REPEAT_MS = 500
const SAME_SPOT_PIXELS = 12
const CONTROLS = 'button, a, label'

interface Click {
  event: MouseEvent
  control: Element | null
  isRepeat: boolean
}

let last: Click | null = null

/** Whether the press under way is the second half of a double click. */
export const isSecondClick = (): boolean => last !== null && last.event.detail > 1

/** Also true for two quick clicks that the system did not count as a double. For actions without a dialog. */
export const isRepeatClick = (): boolean => isSecondClick() || last?.isRepeat === true

function onClick(event: MouseEvent): void {
  // Key presses and clicks forwarded by a label have a click count of 0.
  if (event.detail === 0) return
  const before = last
  const control = event.target instanceof Element ? event.target.closest(CONTROLS) : null
  const isRepeat =
    before !== null &&
    event.timeStamp - before.event.timeStamp < REPEAT_MS &&
    Math.hypot(event.clientX - before.event.clientX, event.clientY - before.event.clientY) < SAME_SPOT_PIXELS
  last = { event, control, isRepeat }
  // Stops the browser's default action too: send a form, follow a link, tick a box.
  if (isSecondClick() && control && (control !== before?.control || control.matches('[type=submit]')))
    event.preventDefault()
}

export function watchClicks(): void {
  addEventListener('click', onClick, { capture: true })
  for (const fresh of ['keydown', 'pointercancel']) addEventListener(fresh, () => (last = null), { capture: true })
}
