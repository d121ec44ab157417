<menu xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto">
  <item android:id="@+id/i0" android:title="Home" android:icon="@drawable/icon" app:showAsAction="ifRoom"/>
  <item android:id="@+id/i1" android:title="Search" android:icon="@drawable/icon" app:showAsAction="ifRoom"/>
  <item android:id="@+id/i2" android:title="Library" android:icon="@drawable/icon" app:showAsAction="ifRoom"/>
</menu>
