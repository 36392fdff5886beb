/** Declarative Web Push, which Safari shows by itself and the service worker shows elsewhere. */
export interface PushMessage {
  web_push: 8030
  notification: {
    title: string
    body: string
    navigate: string
    /** The same for each try, so that a message that arrives twice is shown once. */
    tag: string
    data: { path: string; userId: string }
    /** `action` is the path that the button posts to. */
    actions: { action: string; title: string; navigate: string }[]
  }
}

/** What the page says of this device. Each has its sentence. */
export const PUSH_STATES = ['on', 'insecure', 'install', 'unsupported', 'denied', 'failed'] as const
export type PushState = (typeof PUSH_STATES)[number] | 'off'
