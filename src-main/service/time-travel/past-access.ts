import { m } from '#shared/text/message.ts'
import type { OpenVenue } from '../open-venue.ts'

export const IN_THE_PAST = m(
  'This is a look at the past, where nothing can be changed. Branch a rehearsal from here to act.',
  'To podgląd przeszłości, w którym niczego nie można zmienić. Aby działać, rozpocznij stąd nową próbę.',
)

/** Who sits at the desk, where a journey starts, the copies and the terminals are matters of the present. */
const OF_THE_PRESENT = /^session(?:\.|$)|^travel\.(?:look|branch)$|^backups\.status$|^terminals\.door$/

/** The venue that answers an endpoint: for a look at the past, sometimes the one that it shows. */
export const venueServing = (name: string, venue: OpenVenue): OpenVenue =>
  venue.origin && OF_THE_PRESENT.test(name) ? venue.origin : venue
