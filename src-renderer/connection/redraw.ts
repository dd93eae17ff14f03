/** Drawing what the venue sends takes at most a fifth of the time, so that the keyboard is served however busy it is. */
const PAUSE_PER_WORK = 4
const LONGEST_PAUSE_MS = 500

const due = new Map<object, () => void>()
let notBeforeMs = 0
let timer: ReturnType<typeof setTimeout> | undefined

function redraw(): void {
  const began = performance.now()
  const draws = [...due.values()]
  due.clear()
  clearTimeout(timer)
  timer = undefined
  for (const draw of draws) draw()
  // React has drawn by then. Asking for a size brings the layout forward, so that it is counted too.
  queueMicrotask(() => {
    document.body.getBoundingClientRect()
    const now = performance.now()
    notBeforeMs = now + Math.min(LONGEST_PAUSE_MS, PAUSE_PER_WORK * (now - began))
  })
}

/** Schedules a redraw, in place of any that is pending for the same subject. */
export function redrawSoon(subject: object, draw: () => void): void {
  due.set(subject, draw)
  // A hidden page's timers are slowed to one a second or less, and its alarms must not wait for them.
  if (document.hidden) redraw()
  else timer ??= setTimeout(redraw, notBeforeMs - performance.now())
}

export const cancelRedraw = (subject: object): void => void due.delete(subject)
