<resources>
    <string-array name="items"><item>One</item><item>A rather longer item</item></string-array>
    <array name="range"><item>0.2</item><item>0.7</item></array>
    <style name="Round"><item name="cornerSize">50%</item></style>
    <style name="Large"><item name="android:textSize">19sp</item></style>
</resources>
