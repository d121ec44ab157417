<menu xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" >
  <item android:title="Share" android:icon="@drawable/icon" app:showAsAction="ifRoom"/>
</menu>
