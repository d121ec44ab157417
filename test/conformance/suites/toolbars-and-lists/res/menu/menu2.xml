<menu xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto" >
  <item android:title="Open recent" android:icon="@drawable/icon" app:showAsAction="ifRoom|withText"/>
  <item android:title="Save" android:icon="@drawable/icon" app:showAsAction="always" android:visible="false"/>
  <item android:title="Save" android:icon="@drawable/icon" app:showAsAction="always"/>
  <item android:title="Save" android:icon="@drawable/large" app:showAsAction="ifRoom|withText"/>
</menu>
