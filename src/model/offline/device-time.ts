import { daysAfter } from '../dates/instants'
import type { Todo } from '../todo/todo'

/** Tickbox is no older, so an earlier time is from a clock that has lost its setting. */
const EARLIEST = new Date('2026-01-01T00:00:00Z')

/** A todo's own time may be from another device's clock, so a change a little before it is believed. */
const DAYS_OF_DOUBT = 7

/** When a change was made: what the device's clock said if that can be true, or else when it arrived. */
export function believedTime(claimed: Date, arrived: Date, todo?: Pick<Todo, 'createdAt'>): Date {
  const isBeforeTodo = todo !== undefined && daysAfter(claimed, DAYS_OF_DOUBT) < new Date(todo.createdAt)
  return claimed < EARLIEST || isBeforeTodo || claimed > arrived ? arrived : claimed
}
