<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="5000dp" android:orientation="vertical">
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="@string/paragraph"/>
  <TextView android:layout_width="130dp" android:layout_height="wrap_content" android:text="@string/paragraph"/>
  <TextView android:layout_width="130dp" android:layout_height="wrap_content" android:text="@string/paragraph" android:breakStrategy="simple"/>
  <TextView android:layout_width="130dp" android:layout_height="wrap_content" android:text="@string/paragraph" android:breakStrategy="balanced"/>
  <TextView android:layout_width="130dp" android:layout_height="wrap_content" android:text="@string/paragraph" android:justificationMode="inter_word"/>
  <TextView android:layout_width="90dp" android:layout_height="wrap_content" android:text="See https://example.com/a/b?c=1 or user@example.com"/>
  <TextView android:layout_width="40dp" android:layout_height="wrap_content" android:text="Supercalifragilistic word"/>
  <TextView android:layout_width="60dp" android:layout_height="wrap_content" android:text="日本語の設定を変更します"/>
  <TextView android:layout_width="0dp" android:layout_height="wrap_content" android:text="ab c"/>
</LinearLayout>
