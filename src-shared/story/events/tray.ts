import type { TrayEvent } from '../../events/tray.ts'
import type { Values } from '../../text/translate.ts'
import { teller, type Tellers } from '../teller.ts'

const named = ({ sheets }: { sheets: number[] }): Values => ({ count: sheets.length, numbers: sheets.join(', ') })

export const trayTellers: Tellers<TrayEvent> = {
  'tray.added': teller(
    '{count, plural, one {One page} other {# pages}} of {name} {count, plural, one {goes} other {go}} into the tray.',
    'Do tacki {count, plural, one {trafia jedna strona} few {trafiają # strony} many {trafia # stron} other {trafia # strony}} pliku {name}.',
    ({ file, contents }) => ({ name: file.name, count: contents.length }),
  ),
  'tray.recorded': teller(
    '{count, plural, one {Page {numbers} leaves} other {Pages {numbers} leave}} the tray for {thing} {id}.',
    '{count, plural, one {Strona {numbers} opuszcza} other {Strony {numbers} opuszczają}} tackę: {thing} {id}.',
    (event) => ({ ...named(event), thing: { term: `thing.${event.thing}` } }),
  ),
  'tray.set-aside': teller(
    '{count, plural, one {Page {numbers} of the tray is} other {Pages {numbers} of the tray are}} set aside: {ground}.',
    '{count, plural, one {Strona {numbers} z tacki zostaje odłożona} other {Strony {numbers} z tacki zostają odłożone}}: {ground}.',
    (event) => ({ ...named(event), ground: { term: `set-aside.${event.ground}` } }),
    ({ stamp, reason }) => (reason === null ? stamp : { ...stamp, reason }),
  ),
  'tray.put-back': teller(
    '{count, plural, one {Page {numbers} goes} other {Pages {numbers} go}} back into the tray.',
    '{count, plural, one {Strona {numbers} wraca} other {Strony {numbers} wracają}} do tacki.',
    named,
  ),
}
