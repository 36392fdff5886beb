import { FORMAT_NAMES } from '@/model/transfer/formats'
import type { Summary } from '@/model/transfer/import'
import type { Warning } from '@/model/transfer/warnings'
import type { Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { Section } from '../parts/heading'
import { Icon } from '../parts/icon'
import { Facts, factsFor } from '../todos/facts'
import { say, t } from '../translate'

const INDENTS = ['', 'ps-6', 'ps-12', 'ps-16', 'ps-20', 'ps-24']
const OPEN_WARNINGS = 8

export function Counts(summary: Summary): Markup {
  const { format, imported, newLists, newSections = 0, newSearches = 0, duplicates, leftOut } = summary
  const others = [
    [t('import.counts.newLists'), newLists],
    [t('import.counts.newSections'), newSections],
    [t('import.counts.newSearches'), newSearches],
    [t('import.counts.duplicates'), duplicates],
    [t('import.counts.leftOut'), leftOut],
  ] as const
  const facts = [
    [t('import.counts.format'), t(FORMAT_NAMES[format])],
    [t('import.counts.newTodos'), imported],
    ...others.filter(([, count]) => count > 0),
  ] as const
  return (
    <dl class="my-4 grid grid-cols-2 gap-x-8 gap-y-3 sm:flex sm:flex-wrap rounded-xl bg-base-200 px-4 py-3">
      {facts.map(([name, value]) => (
        <div>
          <dt class="muted text-xs">{name}</dt>
          <dd class="font-semibold tabular-nums">{say(value)}</dd>
        </div>
      ))}
    </dl>
  )
}

export function FirstRows({
  viewer,
  summary: { firstRows, imported },
}: {
  viewer: Viewer
  summary: Summary
}): Markup {
  const more = imported - firstRows.length
  return (
    <Section title={t('import.preview.firstRows')}>
      <ul>
        {firstRows.map(({ todo, depth, listName }) => (
          <li class={`flex items-start border-base-300 border-b ${INDENTS[depth]}`}>
            {todo.completedAt ? (
              <span class="ticked -ms-1">
                <Icon name="logbook" />
                <span class="sr-only">{t('import.preview.completed')}</span>
              </span>
            ) : (
              <span class="tick" />
            )}
            <div class="text">
              <span class={todo.completedAt ? 'title done' : 'title'} dir="auto">
                {todo.title}
              </span>
              <Facts {...factsFor(viewer, todo)} listName={depth === 0 ? listName : undefined} />
            </div>
          </li>
        ))}
      </ul>
      {more > 0 && <p class="aside">{t('import.preview.more', { count: more })}</p>}
    </Section>
  )
}

export function Warnings({ warnings }: Summary): Markup {
  const rest = warnings.slice(OPEN_WARNINGS)
  return (
    <Section title={t('import.warningList.title')}>
      <WarningList warnings={warnings.slice(0, OPEN_WARNINGS)} />
      {rest.length > 0 && (
        <details>
          <summary class="cursor-pointer py-3 text-primary text-sm">
            {t('import.warningList.showMore')}
          </summary>
          <WarningList warnings={rest} />
        </details>
      )}
    </Section>
  )
}

function WarningList({ warnings }: { warnings: Warning[] }): Markup {
  return (
    <ul class="text-sm">
      {warnings.map(({ line, message }) => (
        <li class="flex gap-3 border-base-300 border-b py-2">
          <span class="min-w-14 shrink-0 font-medium text-warning tabular-nums">
            {line === null
              ? t('import.warningList.file')
              : t('import.warningList.line', { line: String(line) })}
          </span>
          <span class="min-w-0">{say(message)}</span>
        </li>
      ))}
    </ul>
  )
}
