<shape xmlns:android="http://schemas.android.com/apk/res/android"><solid android:color="#36c"/><size android:width="50dp" android:height="64dp"/></shape>
