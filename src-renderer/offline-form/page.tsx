import { useState, type ChangeEvent, type ReactNode } from 'react'
import type { Draft, OfflineData } from '#shared/forms/offline.ts'
import type { Message } from '#shared/text/message.ts'
import { translate } from '#shared/text/translate.ts'
import { FAX_FORMS } from '#shared/vocabulary.ts'
import { emptyDraft, forBuyer, fromSellersLine, readDraft } from './draft.ts'
import { Sheet } from './sheet.tsx'
import { TEXT } from './words.ts'

/** What fits a box of the sheet, and the code. */
const LONGEST_TEXT = 60

interface PageProps {
  data: OfflineData
  saveCopy: (data: OfflineData) => void
}

export function Page({ data, saveCopy }: PageProps): ReactNode {
  const [language, setLanguage] = useState(data.language)
  const [draft, setDraft] = useState(data.draft ?? emptyDraft)
  const [pasted, setPasted] = useState('')
  /** Errors show for the fields that were left, and for all once the form was asked for. */
  const [judged, setJudged] = useState<(keyof Draft)[] | 'all'>([])
  const reading = readDraft(draft, data)
  const other = language === 'pl' ? 'en' : 'pl'

  function field(name: keyof Draft, label: Message, options?: { id: string; name: string }[]): ReactNode {
    const error = (judged === 'all' || judged.includes(name)) && reading.errors[name]
    const control = {
      id: name,
      value: draft[name],
      'aria-invalid': Boolean(error),
      'aria-describedby': `${name}-error`,
      onChange: ({ target }: ChangeEvent<{ value: string }>) => setDraft({ ...draft, [name]: target.value }),
      onBlur: () => judged !== 'all' && draft[name] !== '' && setJudged([...judged, name]),
    }
    return (
      <div className="field">
        <label htmlFor={name}>{label[language]}</label>
        {options ? (
          <select {...control}>
            {draft[name] === '' && <option value="" label=" " />}
            {options.map((option) => (
              <option key={option.id} value={option.id}>
                {option.name}
              </option>
            ))}
          </select>
        ) : (
          <input {...control} maxLength={LONGEST_TEXT} autoComplete="off" />
        )}
        <span id={`${name}-error`} className="error">
          {error && translate(language, error)}
        </span>
      </div>
    )
  }

  function ifSound(work: () => void): void {
    setJudged('all')
    const [wrong] = Object.keys(reading.errors)
    if (wrong) document.getElementById(wrong)?.focus()
    else work()
  }

  function paste(line: string): void {
    const confirmation = fromSellersLine(line, data)
    setPasted(confirmation ? '' : line)
    if (confirmation) setDraft(confirmation)
  }

  const kinds = FAX_FORMS.map((id) => ({ id, name: TEXT[id][language] }))
  const instruments = data.instruments.map(({ code }) => ({ id: code, name: code }))
  return (
    <main lang={language}>
      <form
        onSubmit={(event) => {
          event.preventDefault()
          ifSound(() => print())
        }}
      >
        <header>
          <h1>{TEXT.title[language]}</h1>
          <button type="button" lang={other} onClick={() => setLanguage(other)}>
            {other === 'pl' ? 'Polski' : 'English'}
          </button>
        </header>
        <p className="wide hint">{translate(language, TEXT.about, { date: { date: data.madeOn } })}</p>
        {field('form', TEXT.thisIs, kinds)}
        {field('instrument', TEXT.instrument, instruments)}
        {draft.form === 'confirmation' && (
          <div className="field wide">
            <label htmlFor="line">{TEXT.paste[language]}</label>
            <input id="line" value={pasted} autoComplete="off" onChange={({ target }) => paste(target.value)} />
            <span className={pasted ? 'error' : 'hint'}>{(pasted ? TEXT.badLine : TEXT.pasteHint)[language]}</span>
          </div>
        )}
        {field('seller', TEXT.sellerName, data.members)}
        {field('sellerCode', TEXT.sellerCode)}
        {field('buyer', TEXT.buyerName, data.members)}
        {field('buyerCode', TEXT.buyerCode)}
        {field('quantity', TEXT.rights)}
        {field('price', TEXT.price)}
        {field('place', TEXT.place)}
        {field('date', TEXT.date)}
        <div className="wide">{field('account', TEXT.ownAccount)}</div>
        <div className="wide" role="status">
          {reading.value && <p>{translate(language, reading.value)}</p>}
          {reading.warning && <p className="warning">{translate(language, reading.warning)}</p>}
        </div>
        <footer>
          {draft.form === 'notification' && (
            <button type="button" onClick={() => ifSound(() => saveCopy({ ...data, draft: forBuyer(draft) }))}>
              {TEXT.forBuyer[language]}
            </button>
          )}
          <button type="submit">{TEXT.print[language]}</button>
        </footer>
      </form>
      <Sheet data={data} draft={draft} reading={reading} language={language} />
    </main>
  )
}
