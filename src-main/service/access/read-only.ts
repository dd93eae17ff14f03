import { m } from '#shared/text/message.ts'

export const ONLY_A_COPY = m(
  'This is a copy of the live venue, and can only be read. Restore it to work in it.',
  'To kopia giełdy rzeczywistej, otwarta tylko do odczytu. Aby w niej pracować, przywróć ją.',
)

export const IN_THE_PAST = m(
  'This is a look at the past, where nothing can be changed. Branch a rehearsal from here to act.',
  'To podgląd przeszłości, w którym niczego nie można zmienić. Aby działać, rozpocznij stąd nową próbę.',
)
