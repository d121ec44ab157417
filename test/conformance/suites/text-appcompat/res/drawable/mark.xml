<shape xmlns:android="http://schemas.android.com/apk/res/android"><size android:width="24dp" android:height="30dp"/></shape>
