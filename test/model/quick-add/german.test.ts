import { testEverydayForms } from './everyday'

// Typed on Wednesday 10 March 2027, at 10:00.
testEverydayForms('de', {
  read: `
    Zahnarzt | heute | 03-10
    Zahnarzt | morgen | 03-11
    Zahnarzt | übermorgen | 03-12
    Zahnarzt | uebermorgen | 03-12
    Zahnarzt | Freitag | 03-12
    Zahnarzt | am Mittwoch | 03-17
    Bericht | bis Freitag | 03-12
    Bericht | bis zum 20. März | 03-20
    Zahnarzt | nächsten Montag | 03-15
    Zahnarzt | am nächsten Freitag | 03-19
    Zahnarzt | kommenden Freitag | 03-12
    Zahnarzt | diesen Samstag | 03-13
    Zahnarzt | nächste Woche | 03-15
    Zahnarzt | nächste Woche Dienstag | 03-16
    Zahnarzt | nächsten Monat | 04-01
    Putzen | am Wochenende | 03-13
    Miete | Ende des Monats | 03-31
    Zahnarzt | in 3 Tagen | 03-13
    Zahnarzt | in einer Woche | 03-17
    Zahnarzt | in zwei Monaten | 05-10
    Ofen | in 20 Minuten | 03-10 | 10:20
    Zahnarzt | 3. April | 04-03
    Zahnarzt | am 3. Mai 2028 | 2028-05-03
    Zahnarzt | am 3.4. | 04-03
    Zahnarzt | 24.12. | 12-24
    Zahnarzt | 3.4.2028 | 2028-04-03
    Zahnarzt | am 3.4.28 | 2028-04-03
    Zahnarzt | Di, 16.3. | 03-16
    Zahnarzt | am 15. | 03-15
    Zahnarzt | am Freitag, den 12. März | 03-12
    Zahnarzt | am 3.4. um 9 Uhr | 04-03 | 09:00
    Zahnarzt | um 15 Uhr | 03-10 | 15:00
    Zahnarzt | 15:30 Uhr | 03-10 | 15:30
    Zahnarzt | um 15.30 Uhr | 03-10 | 15:30
    Zahnarzt | morgen 15:30 | 03-11 | 15:30
    Zahnarzt | um 9 Uhr morgen | 03-11 | 09:00
    Zahnarzt | morgen um 3 | 03-11 | 15:00
    Zahnarzt | morgen um halb acht | 03-11 | 07:30
    Zahnarzt | Fr 14 Uhr | 03-12 | 14:00
    Joggen | morgen früh | 03-11 | 09:00
    Joggen | morgen früh um 6 | 03-11 | 06:00
    Joggen | Freitagabend | 03-12 | 18:00
    Joggen | Montag Morgen | 03-15 | 09:00
    Joggen | morgen Mittag | 03-11 | 12:00
    Joggen | heute Abend | 03-10
    Joggen | heute Abend um 8 | 03-10 | 20:00
    Joggen | morgen um 8 Uhr abends | 03-11 | 20:00
    Abendessen | morgen um 7 Uhr | 03-11 | 19:00
    Sport | jeden Montag | 03-15 | | WEEKLY;BYDAY=MO
    Sport | montags um 18 Uhr | 03-15 | 18:00 | WEEKLY;BYDAY=MO
    Sport | um 18 Uhr jeden Montag | 03-15 | 18:00 | WEEKLY;BYDAY=MO
    Sport | montags und donnerstags | 03-11 | | WEEKLY;BYDAY=MO,TH
    Sport | jeden Montag, Dienstag und Freitag | 03-12 | | WEEKLY;BYDAY=MO,TU,FR
    Sport | täglich | 03-10 | | DAILY
    Sport | jeden Tag | 03-10 | | DAILY
    Sport | jeden Morgen | 03-11 | 09:00 | DAILY
    Sport | alle 2 Wochen | 03-10 | | WEEKLY;INTERVAL=2
    Sport | jeden zweiten Tag | 03-10 | | DAILY;INTERVAL=2
    Sport | werktags | 03-10 | | WEEKLY;BYDAY=MO,TU,WE,TH,FR
    Sport | montags bis freitags | 03-10 | | WEEKLY;BYDAY=MO,TU,WE,TH,FR
    Sport | täglich ab Montag | 03-15 | | DAILY
    Sport | täglich bis Freitag | 03-10 | | DAILY;UNTIL=20270312
    Miete | jeden Monat am 1. | 04-01 | | MONTHLY;BYMONTHDAY=1
    Ruf Mama an | morgen | 03-11
    Raum 5 | am Freitag | 03-12
    Tisch für Freitag reservieren | morgen | 03-11
    Zahnarzt | tomorrow at 9 am | 03-11 | 09:00
    Call Kim | in an hour | 03-10 | 11:00
    Gym | every friday | 03-12 | | WEEKLY;BYDAY=FR
  `,
  titles: `
    Yoga am Morgen
    Guten Morgen
    Ich hasse Montag
    Zahnarzt Mo, 16.3.
    Zeitung von heute
    Die Welt von morgen
    Brot für morgen
    Denk an morgen
    Ein neuer Morgen
    Kaffee morgens
    Lesen am Abend
    Protokoll vom Montag
    Rechnung vom 3. April
    Termin mit Herrn Freitag
    Schwarzer Freitag
    Schönen Sonntag
    Welt am Sonntag
    Straße des 17. Juni
    Tanz in den Mai
    Kapitel 3.4.
    Update auf Version 3.4.2028
    Mehl 1.5
    Preis erhöhen um 5
    Neue Uhr
    Tabletten zweimal täglich
    Reise um die Welt in 80 Tagen
    Mach das so
    Zug nach 15:00
    Zahnarzt Montag oder Dienstag
    Urlaub vom 3. bis 9. Mai
    Urlaub Montag bis Freitag
    Urlaub 3.5. - 9.5.
    Anrufen vor Freitag
    Anrufen morgen gegen 15 Uhr
    Anrufen übernächsten Montag
    Essen am Montag mit Kim um 13 Uhr
    Essen morgen mit Kim 13:00
    Laden von 9 bis 17 Uhr
    Zahnarzt am 31. April
    Zahnarzt morgen um 25 Uhr
    Zahnarzt Montag, den 12. März
    Sport alle 0 Tage
    Zahnarzt letzten Freitag
    Zahnarzt am 3. März
    Tisch für Freitag um 19 Uhr
    Sport ab Montag
    Anrufen morgen um viertel nach 3
    Lies "Bis morgen"
    morgen
  `,
})
