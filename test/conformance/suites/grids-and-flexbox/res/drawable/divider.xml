<shape xmlns:android="http://schemas.android.com/apk/res/android"><size android:width="5dp" android:height="3dp"/><solid android:color="#f00"/></shape>
