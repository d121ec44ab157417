<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="moss">#2F6A48</color>
    <color name="on_moss">#FFFFFF</color>
    <color name="moss_container">#CDEBD6</color>
    <color name="on_moss_container">#082114</color>
    <color name="ground">#F7FBF4</color>
    <color name="raised">#EAF1E8</color>
</resources>
