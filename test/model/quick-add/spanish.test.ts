import { testEverydayForms } from './everyday'

// Typed on Wednesday 10 March 2027, at 10:00.
testEverydayForms('es', {
  read: `
    Dentista | hoy | 03-10
    Dentista | mañana | 03-11
    Dentista | pasado mañana | 03-12
    Dentista | viernes | 03-12
    Dentista | el miércoles | 03-17
    Dentista | el domingo | 03-14
    Dentista | este sábado | 03-13
    Dentista | el próximo lunes | 03-15
    Dentista | el lunes que viene | 03-15
    Dentista | la semana que viene | 03-15
    Dentista | la próxima semana | 03-15
    Dentista | el mes que viene | 04-01
    Limpiar | este fin de semana | 03-13
    Dentista | en 3 días | 03-13
    Dentista | dentro de una semana | 03-17
    Dentista | en dos meses | 05-10
    Horno | en media hora | 03-10 | 10:30
    Dentista | el 3 de abril | 04-03
    Dentista | el tres de abril | 04-03
    Dentista | 3 de julio | 07-03
    Dentista | el 3 de marzo de 2028 | 2028-03-03
    Dentista | el primero de mayo | 05-01
    Dentista | el viernes 12 de marzo | 03-12
    Dentista | el 3/4 | 04-03
    Alquiler | el día 15 | 03-15
    Dentista | a las 5 de la tarde | 03-10 | 17:00
    Dentista | a la una | 03-10 | 13:00
    Dentista | a las 15:30 | 03-10 | 15:30
    Dentista | a las 17 | 03-10 | 17:00
    Dentista | a las 8 de la mañana | 03-11 | 08:00
    Dentista | mañana a las cinco y media | 03-11 | 17:30
    Dentista | a las 9 mañana | 03-11 | 09:00
    Dentista | mañana a las 9 de la noche | 03-11 | 21:00
    Dentista | mañana 5 p. m. | 03-11 | 17:00
    Dentista | mañana al mediodía | 03-11 | 12:00
    Correr | mañana por la mañana | 03-11 | 09:00
    Correr | mañana por la mañana a las 6 | 03-11 | 06:00
    Correr | el viernes por la tarde | 03-12 | 15:00
    Correr | esta noche | 03-10
    Cena | mañana a las 9 | 03-11 | 21:00
    Piscina | cada lunes | 03-15 | | WEEKLY;BYDAY=MO
    Piscina | los lunes y jueves a las 18:00 | 03-11 | 18:00 | WEEKLY;BYDAY=MO,TH
    Piscina | todos los sábados | 03-13 | | WEEKLY;BYDAY=SA
    Piscina | todos los días | 03-10 | | DAILY
    Piscina | cada 2 semanas | 03-10 | | WEEKLY;INTERVAL=2
    Piscina | cada mañana | 03-11 | 09:00 | DAILY
    Piscina | entre semana | 03-10 | | WEEKLY;BYDAY=MO,TU,WE,TH,FR
    Alquiler | el 1 de cada mes | 04-01 | | MONTHLY;BYMONTHDAY=1
    Piscina | cada día a partir del lunes | 03-15 | | DAILY
    Piscina | cada día hasta el viernes | 03-10 | | DAILY;UNTIL=20270312
    Llamar a Domingo | mañana | 03-11
    Llamar a Julio | el lunes | 03-15
    Ir al mar | mañana | 03-11
    Café de la mañana | el lunes | 03-15
    Trip to LA | tomorrow | 03-11
    Dentist | in a week | 03-17
  `,
  titles: `
    Correr por la mañana
    Café de la mañana
    Turno de mañana
    Trabajar toda la mañana
    Leer por la noche
    Llegar tarde
    Decir hasta mañana
    Periódico de hoy
    Pan para mañana
    Llamar a Domingo
    Llamar a Julio
    Regalo Domingo
    Comer con Domingo
    Viaje a Santo Domingo
    Clase del lunes
    Desear feliz domingo
    Odio los lunes
    Ir a la avenida 9 de Julio
    Ver el mar
    Informe diario
    Informe semanal
    Reunión de 2 horas
    La vuelta al mundo en 80 días
    Invitar a las dos
    Comprar el 15
    Menú de la semana que viene
    Factura recibida el 3 de abril
    Leer el capítulo 3/4
    Dentista el lunes o el martes
    Vacaciones del 3 al 9 de mayo
    Llamar antes del viernes
    Llamar mañana sobre las 5
    Abierto de las 9 a las 5
    Mesa para el viernes a las 9
    Dentista el lunes pasado
    Comer el lunes con Kim a las 2
    Comer mañana con Kim 13:00
    Dentista el 31 de abril
    Dentista mañana a las 25
    Pastilla dos veces al día
    Llamar mañana a las 5 menos cuarto
  `,
})
