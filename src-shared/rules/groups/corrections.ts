import { m } from '../../text/message.ts'
import type { RuleGroup } from '../rule.ts'

export const CORRECTIONS: RuleGroup<'COR'> = {
  title: m('Correcting the chair’s slips', 'Poprawianie pomyłek przewodniczącego'),
  rules: {
    'COR-1': {
      title: m('A paper typed in wrongly', 'Źle przepisany dokument'),
      text: m(
        'Until the acceptance or decision that rests on it, the chair may correct or void what was typed in from paper, giving a reason. The true time of receipt stands, the slip’s effects are undone, and anyone already notified is told again. Both versions stay on record, and nothing handed over changes.',
        'Do akceptacji lub decyzji, która się na nim opiera, przewodniczący może z podaniem przyczyny poprawić albo unieważnić wpis przepisany z dokumentu. Prawdziwy czas wpływu zostaje, skutki pomyłki się cofa, a powiadomionych zawiadamia ponownie. Obie wersje zostają w aktach; to, co przekazano do rozliczenia, się nie zmienia.',
      ),
    },
    'COR-2': {
      title: m('A suspension entered in error', 'Zawieszenie wpisane omyłkowo'),
      text: m(
        'The chair lifts it, whoever was named as its author. Notices not yet delivered are withdrawn, and delivered ones are followed by a correction. What it caused, such as a deferred fixing, stands.',
        'Uchyla je przewodniczący, bez względu na to, kogo wpisano jako zarządzającego. Niedoręczone powiadomienia się wycofuje, a do doręczonych wysyła sprostowanie. Skutki, na przykład odroczony kurs jednolity, pozostają.',
      ),
    },
  },
}
