<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="this_week">Diese Woche</string>
    <string name="distance">Strecke</string>
    <string name="climb">Anstieg</string>
    <string name="time">Zeit</string>
    <string name="start_walk">Wanderung starten</string>
    <string name="plan">Planen</string>
    <string name="nearby">Wege in der Nähe</string>
    <string name="trails">Wege</string>
    <string name="saved">Gemerkt</string>
    <string name="profile">Profil</string>
    <string name="name">Name</string>
    <string name="start_point">Ausgangspunkt</string>
    <string name="round_trip">Rundweg</string>
    <string name="cancel">Abbrechen</string>
    <string name="save">Speichern</string>
    <string name="highest_point">Höchster Punkt</string>
</resources>
