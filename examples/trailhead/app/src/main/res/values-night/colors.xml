<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="moss">#97D5AC</color>
    <color name="on_moss">#00391F</color>
    <color name="moss_container">#1C4A31</color>
    <color name="on_moss_container">#CDEBD6</color>
    <color name="ground">#101511</color>
    <color name="raised">#1C231D</color>
</resources>
