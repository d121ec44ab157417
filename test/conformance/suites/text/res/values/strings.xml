<resources>
  <string name="paragraph">The quick brown fox jumps over the lazy dog, and the difficult office fly finds first-run settings available for download tomorrow.</string>
  <string name="styles">Plain <b>bold</b> <i>italic</i> <tt>mono</tt></string>
  <string name="sizes"><big>Big jumps</big> <small>small jumps</small> <font size="20">twenty</font></string>
  <string name="shifts">x<sup>2</sup> H<sub>2</sub>O</string>
  <string name="shifts_wrapped">x<sup>2</sup>\nH<sub>2</sub>O</string>
  <string name="bullets"><li>First</li>\n<li>Second item</li></string>
  <string name="face"><font face="serif">office</font> <a href="x">link</a></string>
  <string name="height"><font height="30">Forced height</font></string>
</resources>
