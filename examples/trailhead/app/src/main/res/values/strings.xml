<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="app_name" translatable="false">Trailhead</string>
    <string name="this_week">This week</string>
    <string name="distance">Distance</string>
    <string name="climb">Climb</string>
    <string name="time">Time</string>
    <string name="start_walk">Start a walk</string>
    <string name="plan">Plan</string>
    <string name="nearby">Trails nearby</string>
    <string name="trails">Trails</string>
    <string name="saved">Saved</string>
    <string name="profile">Profile</string>
    <string name="name">Name</string>
    <string name="start_point">Start point</string>
    <string name="round_trip">Round trip</string>
    <string name="cancel">Cancel</string>
    <string name="save">Save</string>
    <string name="highest_point">Highest point</string>
</resources>
