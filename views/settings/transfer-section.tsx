import { href } from '@/http/routing/href'
import { msg, type Text } from '@/i18n/message'
import type { List } from '@/model/list'
import { nameOfList } from '@/model/list'
import type { ExportFormat } from '@/model/transfer/formats'
import type { Markup } from '../markup'
import { Button, type Choices, SelectField } from '../parts/form'
import { ForwardLink } from '../parts/forward-link'
import { Section } from '../parts/heading'
import { UploadForm } from '../transfer/upload-form'
import { t } from '../translate'

const FORMATS: Record<ExportFormat, Text> = {
  json: msg('settings.transfer.json'),
  zip: msg('settings.transfer.zip'),
  csv: msg('settings.transfer.csv'),
  xlsx: msg('settings.transfer.xlsx'),
  todotxt: 'todo.txt',
  ics: 'iCalendar',
}

export function TransferSection({ lists }: { lists: List[] }): Markup {
  const choices: Choices = [
    ['', t('settings.transfer.everything')],
    ...lists.map((list) => [list.id, nameOfList(list)] as const),
  ]
  return (
    <>
      <Section title={t('settings.transfer.import')} about={t('import.sources')}>
        <UploadForm />
        <ul class="mt-2">
          <ForwardLink href={href('/settings/import')} label={t('settings.transfer.recentImports')} />
        </ul>
      </Section>
      <Section title={t('settings.transfer.export')}>
        <form id="export" method="get" action={href('/settings/export')} class="fields" hx-boost="false">
          <SelectField label={t('settings.transfer.lists')} name="listId" choices={choices} />
          <SelectField
            label={t('settings.transfer.format')}
            name="format"
            choices={Object.entries(FORMATS)}
          />
          <div class="col-span-full">
            <Button>{t('settings.transfer.export')}</Button>
          </div>
        </form>
      </Section>
    </>
  )
}
