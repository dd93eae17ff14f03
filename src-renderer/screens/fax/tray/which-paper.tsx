import { useState, type ReactNode } from 'react'
import { Callout, Dialog, DialogButtons, RadioField, useT, useView, type Words } from '#renderer/kit/index.ts'
import { casesView } from '#shared/api/error-trades.ts'
import { shortfallsView } from '#shared/api/otc.ts'
import type { TrayLine } from '#shared/api/tray.ts'
import { m } from '#shared/text/message.ts'
import { issuerOf, kindOf, PAPER_NAMES } from '#shared/tray/words.ts'
import { useMemberNames } from '../../casework/index.ts'
import { choiceFor, type PaperChoice } from './paper-form.tsx'

const TEXT = {
  title: m('What is this page?', 'Co to za strona?'),
  which: m('This page is', 'Ta strona to'),
  deal: m('Notification or confirmation of a deal', 'Zgłoszenie lub potwierdzenie transakcji'),
  about: m('{member}, in {id} ({instrument})', '{member}, w sprawie {id} ({instrument})'),
  go: m('Open its form', 'Otwórz formularz'),
  noCode: m(
    'No code was read on it. If it is no form, set it aside.',
    'Nie odczytano z niej kodu. Jeśli to nie formularz, odłóż ją.',
  ),
  unplaced: m(
    'Its code says: {paper}, from {member}. No open case or shortfall fits it, or more than one does.',
    'Według kodu to: {paper}, od: {member}. Nie pasuje do niej żadna otwarta sprawa ani niedobór albo pasuje kilka.',
  ),
}

interface Offer {
  choice: PaperChoice
  label: Words
  hint?: Words
}

/** A statement, a withdrawal and a TPR request are offered once for each record that could take one. */
function useOffers(): Offer[] {
  const t = useT()
  const nameOf = useMemberNames()
  const cases = useView(casesView, { openOnly: true }) ?? []
  const shortfalls =
    useView(shortfallsView, {})?.filter(({ status }) => status === 'open' || status === 'overdue') ?? []
  const offer = (
    paper: Extract<PaperChoice, { id: string }>['paper'],
    { id, instrument }: { id: string; instrument: string },
    member: string,
  ): Offer => ({
    choice: { paper, id, member },
    label: PAPER_NAMES[paper],
    hint: t(TEXT.about, { member: nameOf(member), id, instrument }),
  })
  return [
    { choice: { paper: 'otc-fax' }, label: TEXT.deal },
    { choice: { paper: 'cancellation-request' }, label: PAPER_NAMES['cancellation-request'] },
    ...cases.flatMap((open) => [
      ...open.silent.map((member) => offer('cancellation-statement', open, member)),
      offer('cancellation-withdrawal', open, open.applicant),
    ]),
    ...shortfalls.map((shortfall) => offer('tpr-request', shortfall, shortfall.member)),
  ]
}

interface WhichPaperProps {
  line: TrayLine
  aside: ReactNode
  onChoose: (choice: PaperChoice) => void
}

export function WhichPaper({ line, aside, onChoose }: WhichPaperProps): ReactNode {
  const t = useT()
  const nameOf = useMemberNames()
  const options = useOffers().map((offer) => ({ ...offer, value: JSON.stringify(offer.choice) }))
  const { code, refused } = line
  const [chosen, setChosen] = useState(code || refused === 'rehearsal' ? undefined : options[0]?.value)
  const choice = options.find(({ value }) => value === chosen)?.choice
  return (
    <Dialog
      title={TEXT.title}
      size="full"
      flush
      footer={<DialogButtons label={TEXT.go} />}
      onSubmit={() => choice && onChoose(choice)}
    >
      <div className="decision decision-beside">
        <div>{aside}</div>
        <div>
          {code && !choiceFor(line) && (
            <Callout tone="warning">
              {t(TEXT.unplaced, { paper: t(PAPER_NAMES[kindOf(code)]), member: nameOf(issuerOf(code)) })}
            </Callout>
          )}
          <RadioField
            label={TEXT.which}
            hint={code || refused ? undefined : TEXT.noCode}
            isRequired
            autoFocus
            options={options}
            value={choice && chosen}
            onChange={setChosen}
          />
        </div>
      </div>
    </Dialog>
  )
}
