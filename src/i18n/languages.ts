import { ENGLISH, type Language } from './language'

/** The languages that the server offers. */
export const LANGUAGES: Language[] = [ENGLISH]
