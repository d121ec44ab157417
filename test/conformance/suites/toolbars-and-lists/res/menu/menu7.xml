<menu xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" >
  <item android:title="OK" app:showAsAction="never"/>
  <item android:title="Save" android:icon="@drawable/icon" app:showAsAction="never"/>
</menu>
