import type { HaltEnd } from '../records/notices.ts'
import { m, type Sentence } from '../text/message.ts'
import { sentence } from '../text/translate.ts'
import { ifGiven, joined } from './phrases.ts'

const TEXT = {
  over: m('This suspension is over.', 'To zawieszenie już nie obowiązuje.'),
  inError: m('It was entered in error.', 'Wpisano je omyłkowo.'),
  lifted: m(
    'For {instruments} the restriction was lifted at {at}.',
    'Dla instrumentów {instruments} ograniczenie zniesiono {at}.',
  ),
  replaced: m(
    'For {instruments} a new restriction took its place at {at}.',
    'Dla instrumentów {instruments} zastąpiono je nowym ograniczeniem {at}.',
  ),
  stillSuspended: m(
    'At that time another suspension still held for {value}.',
    'W tamtej chwili dla instrumentów {value} obowiązywało jeszcze inne zawieszenie.',
  ),
  fixing: m(
    'The deferred fixing in {instruments} was set for {at}.',
    'Odroczone ustalenie kursu jednolitego dla instrumentów {instruments} wyznaczono na {at}.',
  ),
}

/** What follows a suspension's end (HALT-8). It stays true however late it is read. */
export function tellSequel({ fixings = [], stillSuspended = [] }: HaltEnd): Sentence {
  const times = [...Map.groupBy(fixings, ({ dueAt }) => dueAt)].map(([dueAt, due]) =>
    sentence(TEXT.fixing, { instruments: due.map(({ instrument }) => instrument).join(', '), at: { dateTime: dueAt } }),
  )
  return joined([ifGiven(TEXT.stillSuspended, stillSuspended.join(', ')), ...times], ' ')
}

export function tellHaltEnd(end: HaltEnd, halt: 'suspension' | 'restriction'): Sentence {
  const { at, instruments, cause } = end
  if (halt === 'suspension')
    return joined([sentence(TEXT.over), cause === 'in-error' && sentence(TEXT.inError), tellSequel(end)], ' ')
  const values = { instruments: instruments.join(', '), at: { dateTime: at } }
  return sentence(cause === 'replaced' ? TEXT.replaced : TEXT.lifted, values)
}
