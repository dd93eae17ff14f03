import { Eraser, Pencil } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  DateField,
  MenuButton,
  navigate,
  openDialog,
  PriceField,
  routeTo,
  useForm,
  useInstrument,
  useRoute,
  useT,
} from '#renderer/kit/index.ts'
import { printGrosze } from '#shared/money.ts'
import type { Listing } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import { CorrectionDialog, VoidingDialog } from '../casework/index.ts'
import { useListingWarnings } from './listing-warnings.ts'

const TEXT = {
  menu: m('Listing', 'Wprowadzenie'),
  correct: m('Correct the listing…', 'Popraw wprowadzenie…'),
  void: m('Void the listing…', 'Unieważnij wprowadzenie…'),
  correctTitle: m('Correct the listing of {code}', 'Popraw wprowadzenie {code} do obrotu'),
  voidTitle: m('Void the listing of {code}', 'Unieważnij wprowadzenie {code} do obrotu'),
  confirmVoid: m('Void the listing', 'Unieważnij wprowadzenie'),
  reference: m('First reference price', 'Pierwszy kurs odniesienia'),
  lastDay: m('Last day', 'Ostatni dzień notowań'),
  lastDayHint: m('Empty it to follow the rules.', 'Wyczyść pole, aby wynikał z zasad obrotu.'),
  rest: m(
    'For another code, rulebook or delivery, void the listing and list it anew.',
    'Aby zmienić kod, zasady obrotu lub okres wykonania, unieważnij wprowadzenie i wprowadź instrument od nowa.',
  ),
}

function CorrectListingDialog({ listing }: { listing: Listing }): ReactNode {
  const t = useT()
  const { code: instrument, contract } = listing
  const form = useForm<{ reference?: string; lastDay?: string }>({
    reference: contract ? printGrosze(contract.firstReferencePrice) : undefined,
    lastDay: listing.lastDay ?? undefined,
  })
  const { reference, lastDay = null } = form.values
  return (
    <CorrectionDialog
      title={t(TEXT.correctTitle, { code: instrument })}
      warnings={useListingWarnings()}
      command={(reason) =>
        contract && !reference ? null : { cmd: 'instrument.correct', instrument, reference, lastDay, reason }
      }
    >
      <p className="muted">{t(TEXT.rest)}</p>
      {contract && (
        <PriceField label={TEXT.reference} unit="contract" isRequired autoFocus {...form.field('reference')} />
      )}
      <DateField label={TEXT.lastDay} hint={TEXT.lastDayHint} autoFocus={!contract} {...form.field('lastDay')} />
    </CorrectionDialog>
  )
}

function VoidListingDialog({ code }: { code: string }): ReactNode {
  return (
    <VoidingDialog
      title={useT()(TEXT.voidTitle, { code })}
      confirm={TEXT.confirmVoid}
      command={(reason) => ({ cmd: 'instrument.void', instrument: code, reason })}
      onDone={() => navigate(routeTo(useRoute.getState().screen), { replace: true })}
    />
  )
}

/** COR-3: offered while an instrument has had no order or deal. */
export function ListingCorrections({ code, small }: { code: string; small?: boolean }): ReactNode {
  const listing = useInstrument(code)
  return (
    listing && (
      <MenuButton
        small={small}
        writes
        label={TEXT.menu}
        actions={[
          { label: TEXT.correct, icon: Pencil, onAction: () => openDialog(<CorrectListingDialog listing={listing} />) },
          { label: TEXT.void, icon: Eraser, onAction: () => openDialog(<VoidListingDialog code={code} />) },
        ]}
      />
    )
  )
}
