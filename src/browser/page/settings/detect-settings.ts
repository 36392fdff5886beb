import { href } from '@/http/routing/href'

// The first browser that a user opens tells the server their zone and habits.

interface WeekInfo {
  firstDay: number
}

export function startDetectSettings(): void {
  // If this fails, the next page tries again.
  if ('unsettled' in document.body.dataset) report().catch(() => {})
}

function detect(): Record<string, string> {
  const { language } = navigator
  const { timeZone, hour12 } = new Intl.DateTimeFormat(language, { hour: 'numeric' }).resolvedOptions()
  const parts = new Intl.DateTimeFormat(language).formatToParts().map(({ type }) => type)
  // Browsers have this as a method, as a property or not at all.
  const locale: { language: string; getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo } = new Intl.Locale(
    language,
  )
  const firstDay = (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1
  return {
    timeZone,
    dateOrder: parts.indexOf('month') < parts.indexOf('day') ? 'mdy' : 'dmy',
    timeFormat: hour12 ? '12h' : '24h',
    weekStart: { 6: 'saturday', 7: 'sunday' }[firstDay] ?? 'monday',
  }
}

async function report(): Promise<void> {
  await fetch(href('/settings/guess'), {
    method: 'POST',
    body: new URLSearchParams(detect()),
    keepalive: true,
  })
}
