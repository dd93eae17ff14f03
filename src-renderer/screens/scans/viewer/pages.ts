/** A page ready to draw. A fax's pixels are not square, so its shape is given apart from the picture. */
export interface Page {
  picture: ImageBitmap | HTMLCanvasElement
  /** Height ÷ width, as on paper. */
  aspect: number
  /** Quarter turns clockwise that set it upright. */
  turns: number
}

export interface Pages {
  /** `number` counts from 1. `pixels` is the width that is wanted; a picture may come in its own. */
  page(number: number, pixels: number): Promise<Page>
  close(): void
}

async function openPicture(content: Blob): Promise<Pages> {
  const picture = await createImageBitmap(content)
  const page = { picture, aspect: picture.height / picture.width, turns: 0 }
  return { page: async () => page, close: () => picture.close() }
}

/** The decoders are large, so each is loaded when its first scan is shown. */
export async function openPages(content: Blob, mediaType: string): Promise<Pages> {
  if (mediaType === 'application/pdf') return (await import('./pdf.ts')).openPdf(await content.arrayBuffer())
  if (mediaType === 'image/tiff') return (await import('./tiff.ts')).openTiff(content)
  return openPicture(content)
}
