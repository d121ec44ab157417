<resources>
    <dimen name="gap">12dp</dimen>
    <item name="share" type="dimen" format="float">0.4</item>
    <fraction name="half">50%</fraction>
    <integer name="two">2</integer>
    <bool name="enabled">true</bool>
    <color name="brand">#3355AA</color>
    <string name="title">Order history</string>
    <string name="digit">2</string>
    <style name="Caption" parent="android:TextAppearance.Material.Caption" />
</resources>