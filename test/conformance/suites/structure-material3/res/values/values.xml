<resources>
  <integer-array name="keylines"><item>24</item><item>150</item></integer-array>
  <style name="Cut" parent=""><item name="cornerFamily">cut</item><item name="cornerSize">12dp</item></style>
  <style name="OneCorner" parent=""><item name="cornerSizeTopLeft">28dp</item></style>
  <style name="Pill" parent=""><item name="cornerSize">50%</item></style>
</resources>
