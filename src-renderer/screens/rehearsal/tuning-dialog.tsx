import { useState, type ReactNode } from 'react'
import {
  CheckboxField,
  COMMON,
  Dialog,
  DialogButtons,
  PriceField,
  RadioField,
  useCloseDialog,
  useT,
} from '#renderer/kit/index.ts'
import { HIGHEST_STARTING_PRICE, type Activity, type VenueOffer } from '#shared/api/rehearsal-venue.ts'
import { printGrosze, readGrosze } from '#shared/money.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { chooseVenue, chosenVenue } from './chosen-venue.ts'

const TEXT = {
  title: m('Prices and names', 'Kursy i nazwy'),
  invent: m('Invent the members’ and brokers’ names', 'Zastąp nazwy członków i nazwiska maklerów zmyślonymi'),
  inventHint: m(
    'With the real names, the rehearsal opens only for staff signed in to the live venue.',
    'Próbę z prawdziwymi nazwami otworzą tylko pracownicy zalogowani do giełdy rzeczywistej.',
  ),
  activity: m('Activity', 'Aktywność'),
  prices: m(
    'Each instrument starts from its latest price, unless you type another.',
    'Każdy instrument zaczyna od swojego ostatniego kursu, chyba że wpiszesz inny.',
  ),
  guess: m('A guess: it has not traded yet.', 'Umowny: nie było transakcji.'),
  outOfRange: m('From 0.01 to {most}.', 'Od 0,01 do {most}.'),
}

const AS_LATELY = { value: 'recent', label: m('As lately', 'Jak ostatnio') } as const
const ACTIVITY_OPTIONS = [
  { value: 'low', label: m('Low', 'Mała') },
  { value: 'usual', label: m('Moderate', 'Umiarkowana') },
  { value: 'high', label: m('High', 'Duża') },
] as const

/** An instructor's starting prices and level of activity, in place of the venue's history. */
export function TuningDialog({ offer }: { offer: VenueOffer }): ReactNode {
  const t = useT()
  const close = useCloseDialog()
  const { source, instruments, hasHistory, hasRealNames } = offer
  const [before] = useState(chosenVenue)
  const [inventNames, setInventNames] = useState(before?.inventNames ?? true)
  const [activity, setActivity] = useState<Activity | 'recent'>(before?.activity ?? (hasHistory ? 'recent' : 'usual'))
  const [typed, setTyped] = useState<Record<string, string | undefined>>(() =>
    Object.fromEntries(instruments.map(({ code, price }) => [code, printGrosze(before?.prices?.[code] ?? price)])),
  )
  const priceOf = (code: string): number => readGrosze(typed[code] ?? '') ?? 0
  const isWrong = (code: string): boolean => priceOf(code) < 1 || priceOf(code) > HIGHEST_STARTING_PRICE

  function save(): void {
    if (instruments.some(({ code }) => isWrong(code))) return
    const given = instruments.filter(({ code, price, isGuess }) => isGuess || priceOf(code) !== price)
    const prices = Object.fromEntries(given.map(({ code }) => [code, priceOf(code)]))
    chooseVenue({ source, inventNames, prices, ...(activity !== 'recent' && { activity }) })
    close()
  }

  return (
    <Dialog title={TEXT.title} onSubmit={save} footer={<DialogButtons label={COMMON.save} />}>
      {hasRealNames && (
        <CheckboxField label={TEXT.invent} hint={TEXT.inventHint} value={inventNames} onChange={setInventNames} />
      )}
      <RadioField
        label={TEXT.activity}
        layout="segments"
        options={hasHistory ? [AS_LATELY, ...ACTIVITY_OPTIONS] : ACTIVITY_OPTIONS}
        value={activity}
        onChange={setActivity}
      />
      <p className="muted">{t(TEXT.prices)}</p>
      <div className="rehearsal-prices">
        {instruments.map(({ code, unit, isGuess }) => (
          <PriceField
            key={code}
            label={code}
            unit={unit}
            isRequired
            hint={isGuess ? TEXT.guess : undefined}
            error={
              typed[code] !== undefined && isWrong(code)
                ? sentence(TEXT.outOfRange, { most: { money: HIGHEST_STARTING_PRICE } })
                : undefined
            }
            value={typed[code]}
            onChange={(price) => setTyped((others) => ({ ...others, [code]: price }))}
          />
        ))}
      </div>
    </Dialog>
  )
}
