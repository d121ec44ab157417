<menu xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto">
  <group android:id="@+id/g" android:checkableBehavior="single">
    <item android:id="@+id/i0" android:title="Home" android:icon="@drawable/icon" android:checked="true"/>
    <item android:id="@+id/i1" android:title="Search" android:icon="@drawable/icon"/>
  </group>
  <item android:id="@+id/i2" android:title="Library"/>
  <item android:title="More">
    <menu>
      <item android:id="@+id/i3" android:title="Offers" android:icon="@drawable/icon"/>
      <item android:id="@+id/i4" android:title="Profile" android:icon="@drawable/icon"/>
    </menu>
  </item>
</menu>
