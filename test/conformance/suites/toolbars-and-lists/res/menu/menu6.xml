<menu xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" >
  <item android:title="Save" app:showAsAction="ifRoom"/>
  <item android:title="Save" android:icon="@drawable/icon" app:showAsAction="ifRoom|withText" android:visible="false"/>
  <item android:title="Open recent" android:icon="@drawable/large" app:showAsAction="ifRoom" android:visible="false"/>
  <item android:title="Share" android:icon="@drawable/large" app:showAsAction="ifRoom"/>
  <item android:title="Open recent" android:icon="@drawable/icon" app:showAsAction="always"/>
</menu>
