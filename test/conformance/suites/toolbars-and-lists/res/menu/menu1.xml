<menu xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" >
  <item android:title="Share" app:showAsAction="ifRoom"/>
  <item android:title="OK" app:showAsAction="ifRoom|withText"/>
  <item android:title="Share" app:showAsAction="ifRoom|withText"/>
  <item android:title="Save" android:icon="@drawable/icon" app:showAsAction="ifRoom|withText"/>
</menu>
