<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="match_parent" android:layout_height="5000dp" android:orientation="vertical">
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="A jolly office fork" android:textSize="19sp"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="A jolly office fork" android:textSize="19sp" android:textStyle="bold|italic"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="A jolly office fork" android:textSize="19sp" android:textFontWeight="600"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="A jolly office fork" android:textSize="19sp" android:typeface="serif"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="A jolly office fork" android:textSize="19sp" android:fontFamily="monospace" android:textStyle="italic"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="A jolly office fork" android:textSize="19sp" android:fontFamily="sans-serif-light"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="A jolly office fork" android:textSize="19sp" android:fontFamily="sans-serif-medium" android:textStyle="bold"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="A jolly office fork" android:textSize="19sp" android:fontFamily="sans-serif-condensed"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="A jolly office fork" android:textSize="19sp" android:fontFamily="serif-monospace"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="A jolly office fork" android:textSize="19sp" android:fontFamily="unheard-of"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="A jolly office fork" android:textSize="19sp" android:letterSpacing="0.02"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="A jolly office fork" android:textSize="19sp" android:letterSpacing="0.1"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="A jolly office fork" android:textSize="19sp" android:textScaleX="0.8"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="A jolly office fork" android:textSize="19sp" android:textAllCaps="true"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="12:31" android:fontFeatureSettings="pnum"/>
  <TextView android:layout_width="wrap_content" android:layout_height="wrap_content" android:text="jf" android:textSize="120dp"/>
</LinearLayout>
