import { usePreferences } from '../stores/preferences.ts'

const NOTES_HZ = [880, 1175]
const NOTE_SECONDS = 0.16
const QUIET_MS = 2000

let audio: AudioContext | undefined
let lastChime = -Infinity

function chime(): void {
  // A browser lets a page make sound only after the user has touched it.
  if (!navigator.userActivation.hasBeenActive || performance.now() - lastChime < QUIET_MS) return
  lastChime = performance.now()
  audio ??= new AudioContext()
  for (const [index, frequency] of NOTES_HZ.entries()) {
    const start = audio.currentTime + index * NOTE_SECONDS
    const end = start + 2 * NOTE_SECONDS
    const volume = new GainNode(audio)
    volume.gain.setValueAtTime(0.18, start).exponentialRampToValueAtTime(0.001, end)
    const tone = new OscillatorNode(audio, { frequency })
    tone.connect(volume).connect(audio.destination)
    tone.start(start)
    tone.stop(end)
  }
}

/** A sound, and a system notification unless the desk is the window in front. */
export function raiseAlarm(title: string, body: string): void {
  if (usePreferences.getState().sound === 'on') chime()
  if (document.hasFocus() || !('Notification' in window) || Notification.permission !== 'granted') return
  new Notification(title, { body, silent: true }).addEventListener('click', () =>
    window.parkiet ? window.parkiet.showWindow() : window.focus(),
  )
}
