import { create } from 'zustand'
import { LANGUAGES, type Language } from '#shared/text/message.ts'

const THEMES = ['system', 'light', 'dark'] as const
type Theme = (typeof THEMES)[number]

export interface Preferences {
  language: Language
  theme: Theme
  sound: 'on' | 'off'
}

function stored<Choice extends string>(name: keyof Preferences, choices: readonly Choice[]): Choice | undefined {
  const kept = localStorage.getItem(`parkiet.${name}`)
  return choices.find((choice) => choice === kept)
}

export const usePreferences = create<Preferences>(() => ({
  language: stored('language', LANGUAGES) ?? (navigator.language.startsWith('en') ? 'en' : 'pl'),
  theme: stored('theme', THEMES) ?? 'system',
  sound: stored('sound', ['on', 'off']) ?? 'on',
}))

export function prefer<Name extends keyof Preferences>(name: Name, choice: Preferences[Name]): void {
  localStorage.setItem(`parkiet.${name}`, choice)
  usePreferences.setState({ [name]: choice })
}
