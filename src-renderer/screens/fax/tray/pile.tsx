import { Minus, Plus } from 'lucide-react'
import { useState, type KeyboardEvent, type ReactNode } from 'react'
import {
  Button,
  Callout,
  openDialog,
  RadioField,
  request,
  toast,
  toastProblem,
  useCloseDialog,
  useCurrentVenue,
  useT,
} from '#renderer/kit/index.ts'
import { pileMethod, type Pile, type TrayLine } from '#shared/api/tray.ts'
import { m } from '#shared/text/message.ts'
import { dateOf, type IsoDate } from '#shared/time.ts'
import { nextPage } from '#shared/tray/order.ts'
import { codeWarningsOf, InHand, TrayPageViewer, type PagesInHand } from '../../scans/index.ts'
import { choiceFor, PaperForm } from './paper-form.tsx'
import { SetAsideDialog } from './set-aside.tsx'
import { WhichPaper } from './which-paper.tsx'
import { CODE_REFUSALS, WORDS } from './words.ts'
import '../fax.css'

const TEXT = {
  empty: m('The tray is empty.', 'Tacka jest pusta.'),
  other: m('Another form', 'Inny formularz'),
  skip: m('Skip', 'Pomiń'),
  add: m('The next page belongs to it', 'Następna strona należy do niego'),
  drop: m('Leave the last page in the tray', 'Zostaw ostatnią stronę w tacce'),
  shown: m('Page to show', 'Wyświetlana strona'),
  repeats: m(
    'It says the same as page no. {number}. If it was only faxed again, set it aside.',
    'Ma tę samą treść co strona nr {number}. Jeśli tylko wysłano ją ponownie, odłóż ją.',
  ),
  earlier: m(
    'This page came to the tray on {came}, and you are recording it as a form of {date}.',
    'Ta strona trafiła do tacki {came}, a zapisujesz ją jako formularz z {date}.',
  ),
  compare: m(
    'Compare the marked fields with the paper, which prevails.',
    'Porównaj oznaczone pola z papierem: to on rozstrzyga.',
  ),
}

/** How far the chair has come in one go through the tray. */
interface Round {
  date: IsoDate
  from: number
  seen: number[]
}

/** One paper's pages, and the keys that deal with it otherwise than by recording. */
function PaperInHand({ pile, line, round }: { pile: Pile; line: TrayLine; round: Round }): ReactNode {
  const { date } = round
  const t = useT()
  const close = useCloseDialog()
  const [choice, setChoice] = useState(choiceFor(line))
  const [count, setCount] = useState(1)
  const [shownAt, setShownAt] = useState(0)
  const start = pile.waiting.indexOf(line)
  const pages = pile.waiting.slice(start, start + count)
  const following = pile.waiting[start + count]
  const sheets = pages.map(({ number }) => number)

  function next(): void {
    close()
    takePage({ ...round, seen: [...round.seen, ...sheets] }).catch(toastProblem)
  }
  function hold(more: number): void {
    setCount(more)
    setShownAt(more - 1)
  }
  const keys = [
    {
      shortcut: 'F4',
      label: WORDS.setAside,
      onPress: () => openDialog(<SetAsideDialog line={line} sheets={sheets} onDone={next} />, 'set-aside'),
    },
    ...(choice ? [{ shortcut: 'F6', label: TEXT.other, onPress: () => setChoice(null) }] : []),
    ...(pile.waiting.length > count ? [{ shortcut: 'F7', label: TEXT.skip, onPress: next }] : []),
  ]
  function press(event: KeyboardEvent): void {
    const key = keys.find(({ shortcut }) => shortcut === event.key)
    if (!key || event.altKey || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    if (!event.repeat) key.onPress()
  }

  const canAdd =
    following?.name === line.name && following.page === line.page + count && !following.code && !following.refused
  const pageTools = (
    <>
      {count > 1 && (
        <Button small iconOnly variant="quiet" icon={Minus} label={TEXT.drop} onPress={() => hold(count - 1)} />
      )}
      {canAdd && <Button small iconOnly variant="quiet" icon={Plus} label={TEXT.add} onPress={() => hold(count + 1)} />}
    </>
  )
  const aside = (
    <>
      <div className="fax-pile">
        <strong role="status">{t(WORDS.left, { left: pile.waiting.length, total: pile.total })}</strong>
        {keys.map((key) => (
          <Button key={key.shortcut} small {...key} />
        ))}
      </div>
      {line.refused && (
        <Callout tone={line.refused === 'rehearsal' ? 'danger' : 'warning'}>
          {t(CODE_REFUSALS[line.refused].why)}
        </Callout>
      )}
      {line.repeats !== null && <Callout tone="warning">{t(TEXT.repeats, { number: String(line.repeats) })}</Callout>}
      {count > 1 && (
        <RadioField
          label={TEXT.shown}
          hideLabel
          layout="segments"
          options={pages.map(({ page }, index) => ({ value: String(index), label: `${t(WORDS.page)} ${page}` }))}
          value={String(shownAt)}
          onChange={(index) => setShownAt(Number(index))}
        />
      )}
      <TrayPageViewer page={pages[shownAt] ?? line} actions={pageTools} />
      {line.code?.paper === choice?.paper && choice && <small className="muted">{t(TEXT.compare)}</small>}
    </>
  )
  const came = dateOf(line.addedAt)
  const isEarlier = choice?.paper === 'otc-fax' && came < date
  const inHand: PagesInHand = {
    sheets,
    aside,
    warnings: [...codeWarningsOf(line), isEarlier && t(TEXT.earlier, { came: { date: came }, date: { date } })],
    onDone: next,
  }
  return (
    <div hidden onKeyDownCapture={press}>
      <InHand value={inHand}>
        {choice ? (
          <PaperForm choice={choice} code={line.code} date={date} />
        ) : (
          <WhichPaper line={line} aside={aside} onChoose={setChoice} />
        )}
      </InHand>
    </div>
  )
}

/** A round begins with the page `from`, if the chair chose one. */
export async function takePage(round: Round): Promise<void> {
  const venue = useCurrentVenue.getState().id
  const pile = await request(pileMethod, {})
  if (useCurrentVenue.getState().id !== venue) return
  const { from, seen } = round
  const chosen = pile.waiting.find(({ number }) => number === from && seen.length === 0)
  const line = chosen ?? nextPage(pile.waiting, from, seen)
  if (line) openDialog(<PaperInHand key={line.number} pile={pile} line={line} round={round} />, 'tray')
  else toast(TEXT.empty)
}
