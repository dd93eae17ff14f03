import { m, type Message } from '#shared/text/message.ts'
import type { GuideStep } from './progress.ts'

export const WORDS = {
  guide: m('A guided suspension', 'Zawieszenie krok po kroku'),
  drill: m('Choose a drill', 'Przejdź do ćwiczeń'),
  setUp: m('Set up your venue', 'Uruchom swoją giełdę'),
}

export const STEP_WORDS: Record<GuideStep | 'done', { title: Message; why: Message; task?: Message }> = {
  desk: {
    title: m('You have the desk', 'Prowadzisz sesję'),
    why: m(
      'Invented members are trading, and nothing here is real. The timeline shows each market’s phase. Whatever the rules ask of you appears above, in “Needs you”.',
      'Handlują fikcyjni członkowie i nic nie dzieje się tu naprawdę. Oś czasu pokazuje fazę każdego rynku. Wszystko, czego wymaga od Ciebie regulamin, pojawi się wyżej, na liście „Do zrobienia”.',
    ),
  },
  suspend: {
    title: m('Suspend trading', 'Zawieś obrót'),
    why: m(
      'Suppose that IT calls: half the members are cut off from the RPM. Trading must stop until all can take part.',
      'Załóżmy, że dzwoni dział IT: połowa członków straciła łączność z RPM. Obrót trzeba wstrzymać, aż wszyscy będą mogli w nim uczestniczyć.',
    ),
    task: m(
      'Press F9 and type the reason. Read “What will happen”, then press Enter.',
      'Naciśnij F9 i wpisz uzasadnienie. Przeczytaj „Co się stanie” i naciśnij Enter.',
    ),
  },
  market: {
    title: m('See what has stopped', 'Zobacz, co stanęło'),
    why: m(
      'The red banner stays on every screen while trading is suspended. Orders remain in the book, but no new one is taken.',
      'Dopóki obrót jest zawieszony, czerwony pasek widać na każdym ekranie. Zlecenia zostają w tabeli zleceń, ale nowe nie są przyjmowane.',
    ),
    task: m('Open “Markets”, on the left.', 'Otwórz ekran „Rynki”, po lewej.'),
  },
  notify: {
    title: m('Tell those who must know', 'Powiadom, kogo trzeba'),
    why: m(
      'The notice is already drafted, and stays owed until every recipient has it.',
      'Powiadomienie jest już przygotowane i czeka, aż otrzyma je każdy adresat.',
    ),
    task: m(
      'In “Needs you”, press the arrow beside the notice, and record its delivery.',
      'Na liście „Do zrobienia” naciśnij strzałkę przy powiadomieniu i zapisz doręczenie.',
    ),
  },
  resume: {
    title: m('Resume trading', 'Wznów obrót'),
    why: m(
      'IT calls again: everybody is connected. There is no need to wait for the suspension’s end.',
      'Dział IT dzwoni ponownie: wszyscy mają łączność. Nie trzeba czekać do końca zawieszenia.',
    ),
    task: m(
      'Click the link in the red banner, press “Resume…”, and confirm.',
      'Kliknij odnośnik na czerwonym pasku, naciśnij „Wznów…” i potwierdź.',
    ),
  },
  announce: {
    title: m('Say that it is over', 'Ogłoś wznowienie'),
    why: m(
      'Trading runs again. Those who were told of the suspension must hear of its end.',
      'Obrót znów trwa. Kto wie o zawieszeniu, musi się dowiedzieć także o jego końcu.',
    ),
    task: m(
      'Record the delivery of each notice that is left in “Needs you”.',
      'Zapisz doręczenie każdego powiadomienia, które zostało na liście „Do zrobienia”.',
    ),
  },
  record: {
    title: m('Find it in the record', 'Sprawdź zapis'),
    why: m(
      'Each of your steps was recorded, with its time and who took it.',
      'Każdy Twój krok został zapisany, z godziną i osobą, która go wykonała.',
    ),
    task: m('Open “Journal”, on the left.', 'Otwórz ekran „Dziennik”, po lewej.'),
  },
  done: {
    title: m('That was a whole suspension', 'To było całe zawieszenie'),
    why: m(
      'Other decisions go the same way: read what will happen, confirm, and clear “Needs you”. F1 opens the manual for any screen.',
      'Inne decyzje przebiegają tak samo: czytasz, co się stanie, potwierdzasz i załatwiasz to, co jest „Do zrobienia”. F1 otwiera podręcznik dla każdego ekranu.',
    ),
  },
}
