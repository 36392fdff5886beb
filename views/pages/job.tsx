import type { Progress } from '@/model/job'
import type { Markup } from '../markup'
import { Heading } from '../parts/heading'
import { ProgressBar, Reloading } from '../parts/progress'
import { t } from '../translate'

interface JobPageProps extends Progress {
  here: string
  back: string
  scripted: boolean
}

export function JobPage({ done, total, here, back, scripted }: JobPageProps): Markup {
  const percent = total > 0 ? Math.floor((100 * done) / total) : 0
  return (
    <div id="job">
      <Heading title={t('jobs.title')} back={{ href: back, label: t('jobs.back') }} />
      <Reloading here={here} target="#job" scripted={scripted}>
        <ProgressBar label={t('jobs.progress', { percent })} done={done} total={total} />
        <p class="aside">{t('jobs.canLeave')}</p>
      </Reloading>
    </div>
  )
}
