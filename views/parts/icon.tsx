import * as lucide from 'lucide-static'
import { builtIn, type Markup } from '../markup'

const ICONS = {
  alert: lucide.CircleAlert,
  back: lucide.ChevronLeft,
  bell: lucide.Bell,
  board: lucide.Columns3,
  calendar: lucide.Calendar,
  check: lucide.Check,
  clip: lucide.Paperclip,
  close: lucide.X,
  copy: lucide.Copy,
  down: lucide.ArrowDown,
  filter: lucide.ListFilter,
  flag: lucide.Flag,
  forward: lucide.ChevronRight,
  inbox: lucide.Inbox,
  list: lucide.List,
  logbook: lucide.CircleCheck,
  menu: lucide.Menu,
  more: lucide.Ellipsis,
  nextWeek: lucide.CalendarArrowUp,
  notes: lucide.TextAlignStart,
  offline: lucide.CloudOff,
  pencil: lucide.Pencil,
  people: lucide.Users,
  person: lucide.User,
  plus: lucide.Plus,
  repeat: lucide.Repeat,
  restore: lucide.Undo2,
  search: lucide.Search,
  settings: lucide.Settings,
  snooze: lucide.AlarmClock,
  subtasks: lucide.ListChecks,
  tag: lucide.Hash,
  today: lucide.Sun,
  tomorrow: lucide.Sunrise,
  trash: lucide.Trash2,
  trophy: lucide.Trophy,
  up: lucide.ArrowUp,
  upcoming: lucide.CalendarDays,
  weekend: lucide.Sofa,
}

export type IconName = keyof typeof ICONS

const drawing = (svg: string): string =>
  svg
    .replace(/^[\s\S]*?<svg[^>]*>|<\/svg>/g, '')
    .replace(/\s*\n\s*/g, '')
    .replaceAll(' />', '/>')

const symbols = Object.entries(ICONS).map(
  ([name, svg]) => `<symbol id="i-${name}" viewBox="0 0 24 24">${drawing(svg)}</symbol>`,
)

const sprite = builtIn(`<svg hidden>${symbols.join('')}</svg>`)

/** The sprite is in the page, so icons cost no request, and show offline. */
export const Sprite = (): Markup => sprite

export const Icon = ({ name }: { name: IconName }): Markup =>
  builtIn(`<svg aria-hidden="true"><use href="#i-${name}"/></svg>`)
