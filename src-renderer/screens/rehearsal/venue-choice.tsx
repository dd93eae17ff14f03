import { SlidersHorizontal } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, openDialog, SelectField, useT } from '#renderer/kit/index.ts'
import type { VenueOffer } from '#shared/api/rehearsal-venue.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { chooseVenue, useChosenVenue, useVenueOffers } from './chosen-venue.ts'
import { TuningDialog } from './tuning-dialog.tsx'
import './venue-choice.css'

const TEXT = {
  label: m('Played on', 'Giełda do ćwiczeń'),
  sample: m('The sample venue', 'Giełda przykładowa'),
  live: m('The live venue: {name}', 'Giełda rzeczywista: {name}'),
  this: m('The venue now open: {name}', 'Giełda teraz otwarta: {name}'),
  sampleHint: m('Invented members, under the rulebooks of 2017.', 'Zmyśleni członkowie i regulaminy z 2017 r.'),
  hint: m(
    '{members, plural, one {# member} other {# members}}{names, select, invented { under invented names} real { under their real names} other {}} and {instruments, plural, one {# instrument} other {# instruments}}, under its rules.',
    '{members, plural, one {# członek} other {# członków}}{names, select, invented { pod zmyślonymi nazwami} real { pod prawdziwymi nazwami} other {}} i {instruments, plural, one {# instrument} few {# instrumenty} other {# instrumentów}}, według jej zasad.',
  ),
  guessed: m(
    '{count, plural, one {# starting price is a guess} other {# starting prices are guesses}}.',
    '{count, plural, one {# kurs początkowy} few {# kursy początkowe} other {# kursów początkowych}} przyjęto umownie.',
  ),
  empty: m(
    'It needs at least two members and one listed instrument.',
    'Potrzeba co najmniej dwóch członków i jednego notowanego instrumentu.',
  ),
  tune: m('Prices and names…', 'Kursy i nazwy…'),
}

function Summary({ offer }: { offer: VenueOffer | undefined }): ReactNode {
  const t = useT()
  const { inventNames, prices = {} } = useChosenVenue() ?? {}
  if (!offer) return t(TEXT.sampleHint)
  if (!offer.isReady) return t(TEXT.empty)
  const { members, instruments, hasRealNames } = offer
  const names = hasRealNames ? (inventNames ? 'invented' : 'real') : 'kept'
  const count = instruments.filter(({ code, isGuess }) => isGuess && !(code in prices)).length
  return [t(TEXT.hint, { members, names, instruments: instruments.length }), count > 0 && t(TEXT.guessed, { count })]
    .filter(Boolean)
    .join(' ')
}

/** Chooses the venue that drills and new rehearsals are played on. */
export function VenueChoice(): ReactNode {
  const { offers, chosen } = useVenueOffers()
  const options = [
    { value: 'sample' as const, label: TEXT.sample },
    ...offers.map(({ source, name }) => ({ value: source, label: sentence(TEXT[source], { name: name || '—' }) })),
  ]
  return (
    <div className="rehearsal-venue">
      <SelectField
        label={TEXT.label}
        options={options}
        value={chosen?.source ?? 'sample'}
        onChange={(source) => chooseVenue(source === 'sample' ? undefined : { source, inventNames: true })}
      />
      {chosen?.isReady && (
        <Button
          icon={SlidersHorizontal}
          label={TEXT.tune}
          onPress={() => openDialog(<TuningDialog offer={chosen} />)}
        />
      )}
      <p className="muted">
        <Summary offer={chosen} />
      </p>
    </div>
  )
}
