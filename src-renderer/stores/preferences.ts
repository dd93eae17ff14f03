import { create } from 'zustand'
import { LANGUAGES, type Language } from '#shared/text/message.ts'

const THEMES = ['system', 'light', 'dark'] as const
type Theme = (typeof THEMES)[number]

export interface Preferences {
  language: Language
  theme: Theme
  sound: 'on' | 'off'
  /** Tables show rights and contracts, or their MWh and toe. */
  quantities: 'count' | 'energy'
}

function stored<Choice extends string>(name: keyof Preferences, choices: readonly Choice[]): Choice | undefined {
  const kept = localStorage.getItem(`parkiet.${name}`)
  return choices.find((choice) => choice === kept)
}

export const usePreferences = create<Preferences>(() => ({
  language: stored('language', LANGUAGES) ?? (navigator.language.startsWith('en') ? 'en' : 'pl'),
  theme: stored('theme', THEMES) ?? 'system',
  sound: stored('sound', ['on', 'off']) ?? 'on',
  quantities: stored('quantities', ['count', 'energy']) ?? 'count',
}))

export function prefer<Name extends keyof Preferences>(name: Name, choice: Preferences[Name]): void {
  localStorage.setItem(`parkiet.${name}`, choice)
  usePreferences.setState({ [name]: choice })
}
