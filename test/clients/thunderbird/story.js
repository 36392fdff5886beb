// Runs inside Thunderbird, with its privileges.

export async function story(url, username, token) {
  const load = (name) => ChromeUtils.importESModule(`resource:///modules/${name}.sys.mjs`)
  const { cal } = load('calendar/calUtils')
  const none = async () => []
  Object.assign(load('DNS').DNS, { srv: none, txt: none, mx: none })

  const lists = {}
  for (const found of await load('CalDavProvider').CalDavProvider.detectCalendars(
    username,
    token,
    url,
    true,
  )) {
    found.setProperty('cache.enabled', true)
    cal.manager.registerCalendar(found)
    lists[found.name] = cal.manager.getCalendarById(found.id)
  }
  const { House, Inbox } = lists

  const { ITEM_FILTER_TYPE_TODO, ITEM_FILTER_COMPLETED_ALL } = Ci.calICalendar
  const todosIn = (list) =>
    list.getItemsAsArray(ITEM_FILTER_TYPE_TODO | ITEM_FILTER_COMPLETED_ALL, 0, null, null)
  async function arrival(isWanted) {
    for (;;) {
      const todo = (await todosIn(House)).find(isWanted)
      if (todo) return todo
      await new Promise((resolve) => setTimeout(resolve, 1000))
      House.refresh()
    }
  }
  const openBins = (day) =>
    arrival((todo) => todo.title === 'Bins' && todo.recurrenceInfo && todo.dueDate.day === day)

  for (const day of [1, 8]) {
    const series = await openBins(day)
    const occurrence = series.recurrenceInfo.getOccurrenceFor(series.recurrenceStartDate)
    await House.modifyItem(Object.assign(occurrence.clone(), { isCompleted: true }), occurrence)
  }
  await openBins(15)

  const ladder = await arrival((todo) => todo.title === 'Ladder')
  await Inbox.addItem(ladder.clone())
  await House.deleteItem(ladder)
  await House.addItem(Object.assign(new (load('CalTodo').CalTodo)(), { title: 'Gutters', priority: 1 }))
  return (await todosIn(House)).map(({ title }) => title).sort()
}
