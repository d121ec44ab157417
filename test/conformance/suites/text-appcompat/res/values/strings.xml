<resources>
  <string name="paragraph">The quick brown fox jumps over the lazy dog, and the difficult office fly finds first-run settings available for download tomorrow.</string>
</resources>
