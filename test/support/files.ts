import type { Locator } from 'playwright-core'

/** Presses a button that opens the system's file dialog, and answers it. */
export async function chooseFile(button: Locator, name: string, content: string | Buffer): Promise<void> {
  const [chooser] = await Promise.all([button.page().waitForEvent('filechooser'), button.click()])
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) })
}

/** `left` means left to the browser, which would open the file in place of the page. */
export function dropFile(target: Locator, name: string, content: string | Buffer): Promise<'handled' | 'left'> {
  return target.evaluate(
    (element, file) => {
      const dataTransfer = new DataTransfer()
      dataTransfer.items.add(new File([new Uint8Array(file.bytes)], file.name))
      const fire = (type: string) =>
        element.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }))
      fire('dragover')
      return fire('drop') ? 'left' : 'handled'
    },
    { name, bytes: [...Buffer.from(content)] },
  )
}
