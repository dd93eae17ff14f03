import { m } from '../../text/message.ts'
import type { RuleGroup } from '../rule.ts'

export const AMENDMENTS: RuleGroup<'AMD'> = {
  title: m('Amending the rules', 'Zmiany zasad'),
  rules: {
    'AMD-1': {
      title: m('What the Board can amend', 'Co może zmienić Zarząd'),
      text: m(
        'One amendment concerns one market. For the whole market it can set the weekdays, further days off, the OTC window, the longest suspension and the time limits of error trades. For one rulebook, or for all of the market’s, it can set the hours of sessions and of order entry, the smallest OTC deal, the bands and the largest order. New instruments are added to one named rulebook.',
        'Jedna zmiana dotyczy jednego rynku. Dla całego rynku może ustalić dni tygodnia, dodatkowe dni wolne, okno OTC, najdłuższe zawieszenie i terminy w sprawach błędnych transakcji. Dla jednego regulaminu albo wszystkich regulaminów rynku może ustalić godziny sesji i przyjmowania zleceń, najmniejszą transakcję pozasesyjną, widełki i największe zlecenie. Nowe instrumenty dodaje się do jednego, wskazanego regulaminu.',
      ),
    },
    'AMD-2': {
      title: m('Which rules hold on a date', 'Które zasady obowiązują danego dnia'),
      text: m(
        'An amendment holds from the midnight that begins its date. Where several set the same term, the latest date prevails, and on one date the one recorded last. Added instruments accumulate. Days set by hand, moved and cancelled sessions, resting orders, and the ends of running suspensions and cases are left as they are.',
        'Zmiana obowiązuje od północy rozpoczynającej wskazany dzień. Gdy kilka zmian dotyczy tego samego, rozstrzyga najpóźniejsza data, a przy tej samej dacie zmiana wpisana jako ostatnia. Dodane instrumenty się sumują. Dni ustalone ręcznie, sesje przesunięte i odwołane, złożone zlecenia oraz terminy trwających zawieszeń i spraw pozostają bez zmian.',
      ),
    },
    'AMD-3': {
      title: m('An amendment’s date, and its withdrawal', 'Data zmiany i jej wycofanie'),
      text: m(
        'On the RIF a change applies no sooner than 14 days after it was announced.',
        'Na rynku RIF zmiana wchodzi w życie najwcześniej 14 dni po jej ogłoszeniu.',
      ),
      ruling: m(
        'On either market it applies from tomorrow at the earliest, and the Board can withdraw it before its date. A market that has no instrument yet takes any date, so that a new venue can enter old resolutions. Neither step may leave rules that contradict each other on any date. Members are notified of an amendment announced today, and of a withdrawal.',
        'Na obu rynkach obowiązuje najwcześniej od jutra, a przed tą datą Zarząd może ją wycofać. Rynek, który nie ma jeszcze instrumentów, przyjmuje dowolną datę, aby nowa giełda mogła wpisać dawne uchwały. Ani zmiana, ani jej wycofanie nie mogą w żadnym dniu pozostawić sprzecznych zasad. Członków powiadamia się o zmianie ogłaszanej dziś oraz o wycofaniu.',
      ),
    },
    'AMD-4': {
      title: m('The figure in force', 'Obowiązująca wartość'),
      text: m(
        'Refusals, duties, explanations, papers and drills use the figures of the date that they concern. Where a figure comes from an amendment, they name its resolution.',
        'Odmowy, obowiązki, objaśnienia, dokumenty i ćwiczenia podają wartości z dnia, którego dotyczą. Jeśli wartość pochodzi ze zmiany zasad, wskazują uchwałę.',
      ),
    },
  },
}
