import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'

const PROTECTED = m(
  'The PDF is protected by a password, so the record could not be read later. Attach a copy without one.',
  'Plik PDF jest chroniony hasłem, więc nie dałoby się go później odczytać. Dołącz kopię bez hasła.',
)

/** Asks the library that the desk shows it with, so that what is taken can be shown. 0 if it is damaged. */
export async function countPdfPages(bytes: Buffer): Promise<number> {
  // pdf.js would show what is left of a file whose transfer broke off.
  if (!bytes.includes('%%EOF')) return 0
  const { getDocument, VerbosityLevel } = await import('pdfjs-dist/legacy/build/pdf.mjs')
  // pdf.js takes ownership of the buffer, so it gets a copy.
  const loading = getDocument({ data: new Uint8Array(bytes), verbosity: VerbosityLevel.ERRORS })
  try {
    const document = await loading.promise
    await document.getPage(1)
    return document.numPages
  } catch (cause) {
    if (cause instanceof Error && cause.name === 'PasswordException') throw new Problem(PROTECTED, {}, { cause })
    return 0
  } finally {
    await loading.destroy()
  }
}
