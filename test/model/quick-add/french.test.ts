import { testEverydayForms } from './everyday'

// Typed on Wednesday 10 March 2027, at 10:00.
testEverydayForms('fr', {
  read: `
    Dentiste | aujourd'hui | 03-10
    Dentiste | aujourd’hui | 03-10
    Dentiste | demain | 03-11
    Dentiste | après-demain | 03-12
    Dentiste | vendredi | 03-12
    Dentiste | ce samedi | 03-13
    Dentiste | lundi prochain | 03-15
    Dentiste | la semaine prochaine | 03-15
    Dentiste | le mois prochain | 04-01
    Ménage | ce week-end | 03-13
    Rapport | d'ici vendredi | 03-12
    Dentiste | dans 3 jours | 03-13
    Dentiste | dans une semaine | 03-17
    Dentiste | dans deux mois | 05-10
    Four | dans 2h | 03-10 | 12:00
    Dentiste | le 1er avril | 04-01
    Dentiste | 15 août | 08-15
    Dentiste | le 1er mars 2028 | 2028-03-01
    Dentiste | vendredi 12 mars | 03-12
    Dentiste | le 3/4 | 04-03
    Loyer | le 15 | 03-15
    Dentiste | à 15h | 03-10 | 15:00
    Dentiste | 15h30 | 03-10 | 15:30
    Dentiste | à 15 h 30 | 03-10 | 15:30
    Dentiste | à 15 heures | 03-10 | 15:00
    Dentiste | demain 9h | 03-11 | 09:00
    Dentiste | à 14h demain | 03-11 | 14:00
    Train | demain à 6h | 03-11 | 06:00
    Appel | demain à 8h du soir | 03-11 | 20:00
    Appel | demain à midi | 03-11 | 12:00
    Appel | lundi à dix heures et demie | 03-15 | 10:30
    Courir | demain matin | 03-11 | 09:00
    Courir | vendredi après-midi | 03-12 | 15:00
    Courir | ce soir | 03-10
    Courir | ce soir à 8h | 03-10 | 20:00
    Piscine | tous les lundis | 03-15 | | WEEKLY;BYDAY=MO
    Piscine | chaque lundi et jeudi à 18h | 03-11 | 18:00 | WEEKLY;BYDAY=MO,TH
    Piscine | chaque jour | 03-10 | | DAILY
    Piscine | tous les 3 jours | 03-10 | | DAILY;INTERVAL=3
    Piscine | toutes les deux semaines | 03-10 | | WEEKLY;INTERVAL=2
    Piscine | tous les matins | 03-11 | 09:00 | DAILY
    Piscine | en semaine | 03-10 | | WEEKLY;BYDAY=MO,TU,WE,TH,FR
    Loyer | le 1er de chaque mois | 04-01 | | MONTHLY;BYMONTHDAY=1
    Piscine | tous les jours à partir de lundi | 03-15 | | DAILY
    Appeler mon frère | demain | 03-11
    Appeler mon frère | tomorrow | 03-11
    Réunion de 2h | demain | 03-11
    Courir 1h | demain | 03-11
    Relire le cours du lundi | demain | 03-11
    Pick up son | tomorrow 3pm | 03-11 | 15:00
    Ring the bank | at 2pm | 03-10 | 14:00
    Vitamine A | chaque jour | 03-10 | | DAILY
    Gym | every mon | 03-15 | | WEEKLY;BYDAY=MO
  `,
  titles: `
    Réunion de 2h
    Réunion de 10h
    Courir 1h30
    Dormir 8h
    Acheter un Mars
    Acheter 2 Mars
    Cours du lundi
    Fermé le lundi
    Journal d'aujourd'hui
    Le monde de demain
    Dire à demain
    Yoga le matin
    Café du matin
    Robe du soir
    Souhaiter bon dimanche
    Vivement dimanche
    Préparer le 14 juillet
    Rue du 8 mai
    Fêter mon 14 juillet
    Retrouver mon
    Rapport mensuel
    Prendre le 12
    Le tour du monde en 80 jours
    Menu de la semaine prochaine
    Réserver une table pour vendredi à 20h
    Facture reçue le 3 avril
    Détester les lundis
    Lire le chapitre 3/4
    Repas de midi
    Dentiste lundi ou mardi
    Congés du 3 au 9 mai
    Congés du lundi au vendredi
    Appeler avant vendredi
    Appeler demain vers 15h
    Appeler demain entre 14h et 16h
    Ouvert de 9h à 17h
    Déjeuner lundi avec Kim à 13h
    Déjeuner demain avec Kim 13:00
    Dentiste lundi dernier
    Dentiste le 31 avril
    Dentiste demain à 25h
    Cachet deux fois par jour
    Courir demain 1h
    Appeler demain à 15h moins le quart
  `,
})
