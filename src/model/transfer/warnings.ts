import { inEnglish } from '@/i18n/language'
import type { Text } from '@/i18n/message'

export interface Warning {
  /** Null when it is about the file as a whole. */
  line: number | null
  message: Text
}

/** For the API and the command, which speak English. */
export const describeWarning = ({ line, message }: Warning): string =>
  line === null ? inEnglish(message) : `Line ${line}: ${inEnglish(message)}`
