import { basename } from 'node:path'
import { planAt } from '#main/rehearsal/plan.ts'
import { keepSealedRecord, recordOf, sealedRecordOf } from '#main/rehearsal/training/record.ts'
import { keepSitting, newSitting, sittingOf, type KeptSitting } from '#main/rehearsal/training/sitting.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Message } from '#shared/text/message.ts'
import type { Instant } from '#shared/time.ts'
import type { Aids, Sitting } from '#shared/training/sitting.ts'
import { sentenceOf } from '../backups/failure.ts'
import type { OpenVenue } from '../open-venue.ts'
import { VenuePart } from '../venue-part.ts'
import type { Workstation } from '../workstation.ts'
import { registerOf, type TrainingRegister } from './register.ts'

const REFUSED: Record<keyof Aids, Message> = {
  hints: m('There are no hints in an exam.', 'Na egzaminie nie ma podpowiedzi.'),
  pauses: m('An exam’s clock cannot be stopped or slowed.', 'Zegara egzaminu nie można zatrzymać ani spowolnić.'),
  rewinds: m('An exam cannot be rewound before it ends.', 'Egzaminu nie można cofnąć przed jego końcem.'),
}
const NOT_RECORDED = m('The drill was not recorded: {detail}', 'Nie zapisano wyniku ćwiczenia: {detail}')

/** Counts the aids that a trainee uses, refuses them in an exam, and makes the record as the drill ends. */
export class Invigilator extends VenuePart {
  readonly #register: TrainingRegister
  #sitting: KeptSitting | undefined
  #endsAt: Instant = Infinity
  /** The journal's length when the sitting was taken up. */
  #entries = 0
  #hasEnded = false

  constructor(venue: OpenVenue, workstation: Workstation) {
    super(venue)
    this.#register = registerOf(workstation)
  }

  get sitting(): Sitting | null {
    return this.#sitting ?? null
  }

  /** From its briefing to its end. */
  get isInExam(): boolean {
    return this.#sitting?.isExam === true && !this.#isOver
  }

  override start(): void {
    const { venue } = this
    if (venue.state.profile.mode === 'live') return
    venue.onChange(() => this.#watch())
    const kept = sittingOf(venue.settings)
    if (!kept) return
    this.#takeUp(kept)
    if (this.#isOver) this.#watch()
    else if (!this.#isOwnFile) {
      // A rewind, or a copy of the file: the same trainee practises on.
      const fresh = newSitting({ trainee: kept.trainee ?? '' }, this.#register.now)
      this.begin({ ...fresh, aids: { ...kept.aids, rewinds: kept.aids.rewinds + 1 } })
    } else if (venue.speed > 0) this.#count('pauses')
  }

  begin(sitting: Sitting): void {
    keepSealedRecord(this.venue.settings, null)
    this.#takeUp(keepSitting(this.venue.settings, sitting, this.venue.stored.path))
  }

  refuseInExam(aid: keyof Aids): void {
    if (this.isInExam) throw new Problem(REFUSED[aid])
  }

  use(aid: keyof Aids): void {
    this.refuseInExam(aid)
    this.#count(aid)
  }

  /** A clock that runs slower than real time is as good as a pause. */
  setSpeed(speed: number): void {
    if (speed < 1) this.refuseInExam('pauses')
    if (speed < 1 && this.venue.speed >= 1) this.#count('pauses')
    this.venue.setSpeed(speed)
  }

  /** Whoever steps through a drill without ever starting its clock has paused too. */
  noteSkip(): void {
    if (!this.isInExam && this.venue.speed < 1 && this.#sitting?.aids.pauses === 0) this.#count('pauses')
  }

  /** It does nothing before the end, and nothing new when called again. */
  record(): void {
    const sitting = this.#sitting
    const { venue } = this
    if (!sitting || venue.state.now < this.#endsAt || !this.#isOwnFile) return
    const sealed = sealedRecordOf(venue.settings)
    const record = sealed ?? recordOf(venue, sitting, this.#register.now)
    if (!record) return
    if (!sealed) keepSealedRecord(venue.settings, record)
    this.#register.add(record)
  }

  get #isOver(): boolean {
    return this.venue.now() >= this.#endsAt
  }

  get #isOwnFile(): boolean {
    return this.#sitting?.file === basename(this.venue.stored.path)
  }

  #takeUp(sitting: KeptSitting): void {
    this.#sitting = sitting
    this.#endsAt = planAt(this.venue.settings, 0)?.briefing?.endsAt ?? Infinity
    this.#entries = this.venue.journal.head().seq
    this.#hasEnded = false
  }

  #count(aid: keyof Aids): void {
    const sitting = this.#sitting
    if (!sitting || this.#isOver || this.#hasEnded) return
    const aids = { ...sitting.aids, [aid]: sitting.aids[aid] + 1 }
    this.#sitting = keepSitting(this.venue.settings, { ...sitting, aids }, this.venue.stored.path)
  }

  #watch(): void {
    const { venue } = this
    if (!this.#sitting || this.#hasEnded || venue.fault) return
    try {
      if (venue.state.now >= this.#endsAt) {
        this.#hasEnded = true
        if (this.#sitting.isExam) venue.setSpeed(0)
        this.record()
        // An exam's clock waits during the briefing, but not once the trainee has done anything.
      } else if (this.isInExam && venue.speed === 0 && venue.journal.head().seq > this.#entries) venue.setSpeed(1)
    } catch (error) {
      // The debrief tries again, and tells the trainee.
      venue.log(sentenceOf(error, NOT_RECORDED))
    }
  }
}

/** A look at the past is watched by the venue that it shows. */
export const invigilatorOf = (venue: OpenVenue): Invigilator => (venue.origin ?? venue).part(Invigilator)
