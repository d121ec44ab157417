<shape xmlns:android="http://schemas.android.com/apk/res/android"><solid android:color="#36c"/><size android:width="120dp" android:height="40dp"/></shape>
