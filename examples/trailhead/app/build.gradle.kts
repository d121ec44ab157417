// Plumbline reads this file as text. The sample has no code and is not meant to be built.
plugins { id("com.android.application") }

android {
    namespace = "com.example.trailhead"
    compileSdk = 36
    defaultConfig { minSdk = 26 }
}

dependencies {
    implementation("com.google.android.material:material:1.12.0")
    implementation("androidx.constraintlayout:constraintlayout:2.1.4")
    implementation("androidx.percentlayout:percentlayout:1.0.0")
}
