<menu xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" >
  <item android:title="Share" app:showAsAction="never"/>
  <item android:title="Save" android:icon="@drawable/large" app:showAsAction="never" android:visible="false"/>
</menu>
