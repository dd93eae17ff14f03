/** The largest canvas that a page is drawn on, whatever the zoom. */
export const MOST_PIXELS = 24e6
