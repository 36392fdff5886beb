import { href } from '@/http/routing/href'
import type { List } from '@/model/list'
import type { ExportFormat } from '@/model/transfer'
import type { Markup } from '../markup'
import { Button, type Choices, SelectField } from '../parts/form'
import { Section } from '../parts/heading'
import { Onward } from '../parts/onward'
import { UploadForm } from '../transfer/upload-form'
import { t } from '../translate'

const FORMATS: Record<ExportFormat, string> = {
  json: 'JSON: a complete backup',
  csv: 'CSV: for a spreadsheet',
  todotxt: 'todo.txt',
  ics: 'iCalendar',
}

export function TransferSection({ lists }: { lists: List[] }): Markup {
  const choices: Choices = [['', 'Everything'], ...lists.map(({ id, name }) => [id, name] as const)]
  return (
    <>
      <Section title="Import" about={t('import.sources')}>
        <UploadForm />
        <ul class="mt-2">
          <Onward href={href('/settings/import')} label="Recent imports" />
        </ul>
      </Section>
      <Section title="Export">
        <form id="export" method="get" action={href('/settings/export')} class="fields" hx-boost="false">
          <SelectField label="Lists to export" name="listId" choices={choices} />
          <SelectField label="Format" name="format" choices={Object.entries(FORMATS)} />
          <div class="col-span-full">
            <Button>Export</Button>
          </div>
        </form>
      </Section>
    </>
  )
}
