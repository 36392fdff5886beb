import { v7 } from 'uuid'

/** Ids made in one process sort in the order they were made. It works on plain-HTTP pages, unlike `randomUUID`. */
export const newId = (): string => v7()
