export interface Finding {
  /** A warning is about something that may be meant. A problem needs doing. */
  level: 'ok' | 'warning' | 'problem'
  /** What was found and, unless it is ok, what to do. */
  text: string
}

export const ok = (text: string): Finding => ({ level: 'ok', text })
export const warning = (text: string): Finding => ({ level: 'warning', text })
export const problem = (text: string): Finding => ({ level: 'problem', text })
