import type { Locator } from 'playwright-core'

/** Presses a button that opens the system's file dialog, and answers it. */
export async function chooseFile(button: Locator, name: string, content: string | Buffer): Promise<void> {
  const [chooser] = await Promise.all([button.page().waitForEvent('filechooser'), button.click()])
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) })
}

export async function dropFile(target: Locator, name: string, content: string | Buffer): Promise<void> {
  await target.evaluate(
    (element, file) => {
      const dataTransfer = new DataTransfer()
      dataTransfer.items.add(new File([new Uint8Array(file.bytes)], file.name))
      for (const type of ['dragover', 'drop']) {
        element.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }))
      }
    },
    { name, bytes: [...Buffer.from(content)] },
  )
}
