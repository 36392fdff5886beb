export const daysAfter = (now: Date, days: number): Date => new Date(now.getTime() + days * 86_400_000)
