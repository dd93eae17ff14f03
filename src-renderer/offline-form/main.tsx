import { createRoot } from 'react-dom/client'
import { DATA_ID, embeddable, type OfflineData } from '#shared/forms/offline.ts'
import style from './offline-form.css?inline'
import { Page } from './page.tsx'

/** The file as it was opened, from which copies are made. */
const opened = document.documentElement.cloneNode(true) as HTMLElement

function saveCopy(data: OfflineData): void {
  opened.querySelector(`#${DATA_ID}`)?.replaceChildren(embeddable(data))
  const href = URL.createObjectURL(new Blob([`<!doctype html>\n${opened.outerHTML}`], { type: 'text/html' }))
  const download = `${data.draft?.form}_${data.draft?.seller}_${data.draft?.buyer}.html`
  Object.assign(document.createElement('a'), { href, download }).click()
}

const data = JSON.parse(document.getElementById(DATA_ID)?.textContent ?? '') as OfflineData
const root = document.getElementById('root') ?? document.body
document.head.append(Object.assign(document.createElement('style'), { textContent: style }))
createRoot(root).render(<Page data={data} saveCopy={saveCopy} />)
