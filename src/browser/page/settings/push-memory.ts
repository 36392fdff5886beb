import { recall, remember } from '../device-storage'

// The endpoint that this browser last gave the server. Without one, no page needs the script for push.

const KEY = 'push endpoint'

export const sentEndpoint = (): string => recall(KEY) ?? ''

export const noteEndpoint = (endpoint: string): void => remember(KEY, endpoint)
