import { resourceHref } from '@/caldav/addresses'
import type { Calendar } from '@/caldav/calendars'
import type { Resource } from '@/caldav/resources/queries'
import { withTexts } from '@/caldav/resources/texts'
import { escaped } from '../xml/write'
import { type Asker, accessProperties } from './asker'
import { describe, type Properties, type Selection } from './selection'

export type Member = Resource & { text?: string }

const NEEDS_TEXT = ['c:calendar-data', 'd:getcontentlength']

/** The responses for a slice of a list's todos. Their text is made only if it is asked for. */
export async function describeResources(
  asker: Asker,
  calendar: Calendar,
  resources: Member[],
  selection: Selection,
  hrefOf = (name: string): string => resourceHref(calendar, name),
): Promise<string> {
  const { db, user } = asker.actor
  const needsText = selection.kind !== 'prop' || selection.names.some((name) => NEEDS_TEXT.includes(name))
  const lacksText = resources.some(({ text }) => text === undefined)
  const members = needsText && lacksText ? await withTexts(db.read, resources, user.timeZone) : resources
  const access = accessProperties(asker, calendar)
  return members
    .map((member) => describe(hrefOf(member.name), Object.assign(propertiesOf(member), access), selection))
    .join('')
}

function propertiesOf({ etag, updatedAt, text = '' }: Member): Properties {
  return {
    'd:resourcetype': () => '',
    'd:getetag': () => etag,
    'd:getcontenttype': () => 'text/calendar; charset=utf-8; component=VTODO',
    'd:getlastmodified': () => new Date(updatedAt).toUTCString(),
    'd:getcontentlength': () => `${Buffer.byteLength(text)}`,
    'c:calendar-data': () => escaped(text),
  }
}
