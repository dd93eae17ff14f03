/** A page ready to draw. A fax's pixels are not square, so its shape is given apart from the picture. */
export interface Page {
  picture: ImageBitmap | HTMLCanvasElement
  /** Height ÷ width, as on paper. */
  aspect: number
}

export interface Pages {
  /** `number` counts from 1. `pixels` is the width that is wanted; a picture may come in its own. */
  page(number: number, pixels: number): Promise<Page>
  close(): void
}

/** The decoders are large, so each is loaded when its first scan is shown. */
export async function openPages(content: Blob, mediaType: string): Promise<Pages> {
  if (mediaType === 'application/pdf') return (await import('./pdf.ts')).openPdf(await content.arrayBuffer())
  return (await import('./picture.ts')).openPicture(content, mediaType)
}
