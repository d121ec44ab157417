<resources>
  <string-array name="sizes"><item>Small</item><item>Extra large</item><item>Medium</item></string-array>
  <string-array name="none"/>
</resources>
