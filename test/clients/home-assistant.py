"""Makes the python-caldav calls of Home Assistant's to-do lists, and prints what it saw as JSON."""

import json
import sys
from datetime import date, datetime
from zoneinfo import ZoneInfo

import caldav

url, username, token = sys.argv[1:]
principal = caldav.DAVClient(url, username=username, password=token).principal()
lists = {each.name: each for each in principal.calendars() if "VTODO" in each.get_supported_components()}
house = lists["House"]


def items():
    return [todo.icalendar_component for todo in house.search(todo=True, include_completed=True)]


def find(summary):
    return house.todo_by_uid(next(str(item["UID"]) for item in items() if item["SUMMARY"] == summary))


def set_status(summary, status):
    todo = find(summary)
    todo.icalendar_component["STATUS"] = status
    todo.save(no_create=True, obj_type="todo")


house.save_todo(summary="Bleed radiators", due=date(2027, 2, 2), description="Key is in the drawer")
house.save_todo(summary="Meter reading", due=datetime(2027, 2, 3, 8, 15, tzinfo=ZoneInfo("Europe/London")))
set_status("Bins", "COMPLETED")
set_status("Descale", "NEEDS-ACTION")
find("Old note").delete()
principal.make_calendar(name="Shed", cal_id="shed", supported_calendar_component_set=["VTODO"])

seen = {
    "lists": sorted(lists),
    "all": sorted(f"{item['SUMMARY']} {item.get('STATUS', 'NEEDS-ACTION')}" for item in items()),
    "open": sorted(str(todo.icalendar_component["SUMMARY"]) for todo in house.todos()),
}
print(json.dumps(seen))
