/** `at` is `YYYY-MM-DDTHH:MM`, on each recipient's own clock. */
export type Reminder = { minutesBefore: number } | { at: string }
