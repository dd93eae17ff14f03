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
        'The chair lifts it, whoever was named as its author; one that is over can be marked so too. Notices not yet delivered are withdrawn, and whoever got one, or saw it at a terminal, gets a correction. Once anybody has been told of a suspension that the clearing house demanded, this needs its release. What it caused, such as a deferred fixing, stands.',
        'Uchyla je przewodniczący, bez względu na to, kogo wpisano jako zarządzającego; tak samo można oznaczyć zawieszenie już zakończone. Niedoręczone powiadomienia się wycofuje, a kto je dostał lub widział w terminalu, otrzymuje sprostowanie. Jeśli kogokolwiek powiadomiono o zawieszeniu na żądanie Izby, potrzebna jest jej zgoda na wznowienie. Skutki, na przykład odroczony kurs jednolity, pozostają.',
      ),
    },
    'COR-3': {
      title: m('A slip on which nothing rests yet', 'Pomyłka, na której nic się jeszcze nie opiera'),
      text: m(
        'A session cancelled for a later date can be restored before that date. An unused waiver, a certificate whose rights are still free and an approved request for an additional TPR can be voided. A listing without an order or deal can be corrected or voided.',
        'Sesję odwołaną na późniejszy dzień można przed tym dniem przywrócić. Można unieważnić niewykorzystaną zgodę na mniejszą transakcję, świadectwo, którego prawa są nadal wolne, oraz zatwierdzony wniosek o dodatkową TPR. Wprowadzenie instrumentu, na który nie ma zleceń ani transakcji, można poprawić albo unieważnić.',
      ),
    },
    'COR-4': {
      title: m('A decision’s own time', 'Własny czas decyzji'),
      text: m(
        'Papers and screens give the time at which a decision was taken, and beside it the time of typing where they differ. A step cannot be dated before the step that it answers. A past day’s protocol reads the same whenever it is printed, except for marked corrections.',
        'Dokumenty i ekrany podają czas podjęcia decyzji, a obok czas jej wpisania, jeśli jest inny. Czynność nie może mieć czasu wcześniejszego niż ta, na którą odpowiada. Protokół minionego dnia brzmi tak samo przy każdym wydruku, poza oznaczonymi sprostowaniami.',
      ),
    },
  },
}
