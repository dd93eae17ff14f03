import type { ReactNode } from 'react'
import { Callout } from '#renderer/kit/index.ts'
import type { EventOf, VenueEvent } from '#shared/events/index.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'

type FormEvent = EventOf<'fax.recorded' | 'fax.corrected' | 'fax.voided' | 'fax.joined'>

const OUTCOMES = {
  waits: {
    ahead: m('Deal {id} will wait for its {form}.', 'Transakcja {id} będzie czekać na {form}.'),
    done: m('Deal {id} waits for its {form}.', 'Transakcja {id} czeka na {form}.'),
  },
  agrees: {
    ahead: m('The terms agree: deal {id} will be confirmed.', 'Dane są zgodne: transakcja {id} będzie potwierdzona.'),
    done: m('Deal {id} is confirmed.', 'Transakcja {id} jest potwierdzona.'),
  },
  joined: {
    ahead: m(
      '{from} will be joined to {id}: one deal, confirmed as of {time}.',
      '{from} zostanie dołączone do {id}: jedna transakcja, potwierdzona o {time}.',
    ),
    done: m('Deal {id} is confirmed.', 'Transakcja {id} jest potwierdzona.'),
  },
  mismatch: {
    ahead: m(
      'The terms disagree: deal {id} will be removed. Check the marked lines against the paper.',
      'Dane są niezgodne: transakcja {id} zostanie usunięta. Sprawdź zaznaczone wiersze z papierem.',
    ),
    done: m('Deal {id} is removed: its terms disagree.', 'Transakcję {id} usunięto: dane są niezgodne.'),
  },
  voided: {
    ahead: m(
      'Deal {id} will be removed: it has no other form.',
      'Transakcja {id} zostanie usunięta: nie ma innego formularza.',
    ),
    done: m('Deal {id} is removed.', 'Transakcję {id} usunięto.'),
  },
}
const TONES = { waits: 'accent', agrees: 'success', joined: 'success', mismatch: 'warning', voided: 'warning' } as const

function outcomeOf({ type, standing: { status, removal } }: FormEvent): keyof typeof OUTCOMES {
  if (type === 'fax.joined') return 'joined'
  if (removal) return removal === 'mismatch' ? 'mismatch' : 'voided'
  return status === 'confirmed' ? 'agrees' : 'waits'
}

export function tellOutcome(event: FormEvent, when: 'ahead' | 'done'): Sentence {
  const { enteredBy, entry, confirmation } = event.standing
  return sentence(OUTCOMES[outcomeOf(event)][when], {
    id: event.id,
    from: event.type === 'fax.joined' ? event.from : '',
    form: { term: enteredBy === null ? 'form.notification' : 'form.confirmation' },
    time: { time: (confirmation ?? entry).at },
  })
}

/** Where a previewed form leaves its deal. */
export function FormOutcome({ events }: { events: readonly VenueEvent[] }): ReactNode {
  const event = events.findLast((each): each is FormEvent => 'standing' in each && each.type.startsWith('fax.'))
  return event && <Callout tone={TONES[outcomeOf(event)]} title={tellOutcome(event, 'ahead')} />
}
